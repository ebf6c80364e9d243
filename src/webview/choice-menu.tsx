import { type ComponentChildren, createContext, type JSX } from "preact";
import { useContext, useEffect, useState } from "preact/hooks";
import type { Offer, Subject } from "../protocol/queries";
import type { RunState } from "../protocol/run-state";
import { ask, tell } from "./host";
import { Menu, type MenuPoint } from "./widgets/menu";

type OpenMenu = (subject: Subject, at: MenuPoint) => void;

const Opener = createContext<OpenMenu>(() => {});

/** A choice starts a run, whose view is drawn afresh. The element with this id then gets the focus back. */
let chosenFrom: { run: string; id: string } | undefined;

export function useChoiceMenu(): OpenMenu {
  return useContext(Opener);
}

/** Gives its children a menu that starts or ends the route at a city, and requires or forbids an arc. */
export function ChoiceMenu({ run, children }: { run: RunState; children: ComponentChildren }): JSX.Element {
  const [shown, setShown] = useState<{ offers: Offer[]; at: MenuPoint }>();
  const [open] = useState((): OpenMenu => (subject, at) => {
    void ask(run.id, "offers", subject).then((offers) => offers?.length && setShown({ offers, at }));
  });
  useEffect(() => {
    if (!chosenFrom || chosenFrom.run === run.id) return;
    const element = document.getElementById(chosenFrom.id);
    if (document.activeElement === document.body && document.hasFocus()) element?.focus();
    if (element || run.ending) chosenFrom = undefined;
  });

  function choose({ choice }: Offer): void {
    chosenFrom = { run: run.id, id: document.activeElement?.id ?? "" };
    tell({ type: "choose", choice });
  }
  return (
    <Opener.Provider value={open}>
      {children}
      {shown && (
        <Menu
          label="Change the route"
          at={shown.at}
          items={shown.offers.map((offer) => ({ label: offer.label, onPick: () => choose(offer) }))}
          onClose={() => setShown(undefined)}
        />
      )}
    </Opener.Provider>
  );
}
