import type { ComponentChildren, JSX } from "preact";
import type { PanelState } from "../../protocol/state";
import { tell } from "../host";
import { draftRequest } from "../options/draft";
import { optionsForm } from "../options/options";
import type { ChangeView, View } from "../view-state";
import { Icon } from "../widgets/button";

interface Props {
  state: PanelState;
  view: View;
  change: ChangeView;
  /** More for the row of buttons. */
  children?: ComponentChildren;
}

/** Always the same buttons, above all that can grow, so that none ever comes to lie where another was aimed at. */
export function Actions({ state, view: { optionsShown, edits }, change, children }: Props): JSX.Element {
  const { activity, run } = state;
  const idle = activity === "idle";
  const hasTour = idle && run !== undefined && run.cost !== null;

  function solve(): void {
    if (optionsShown) optionsForm()!.requestSubmit();
    else tell({ type: "solve" });
  }
  function improve(): void {
    if (optionsForm()?.reportValidity() === false) return;
    tell({ type: "improve", choices: edits && draftRequest(state, edits) });
  }
  return (
    <div class="actions">
      <Action id="solve" on={idle} primary={!hasTour} onClick={solve}>
        {run ? "Solve again" : "Solve"}
      </Action>
      <Action
        on={activity === "reading" || activity === "solving"}
        primary
        onClick={() => tell({ type: "stop" })}
      >
        Stop
      </Action>
      <Action
        on={hasTour && run.ending?.status !== "optimal"}
        title="Search on from this tour, with every stage of the auto method"
        onClick={improve}
      >
        Keep improving
      </Action>
      <Action on={hasTour} primary onClick={() => tell({ type: "export" })}>
        Export…
      </Action>
      <span class="switches">
        <button
          id="options-switch"
          class="plain"
          aria-expanded={optionsShown}
          onClick={() => change({ optionsShown: !optionsShown })}
        >
          Options
          <Icon name={optionsShown ? "chevron-up" : "chevron-down"} />
        </button>
        {children}
      </span>
    </div>
  );
}

interface ActionProps {
  /** While off it keeps its place in the tab order, so that the focus outlives a run. */
  on: boolean;
  primary?: boolean;
  id?: string;
  title?: string;
  onClick: () => void;
  children: string;
}

function Action({ on, primary, onClick, ...rest }: ActionProps): JSX.Element {
  const look = on && primary ? "primary" : "secondary";
  return <button {...rest} class={look} aria-disabled={!on} onClick={on ? onClick : undefined} />;
}
