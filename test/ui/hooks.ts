import { openedWorkbench } from "./workbench";

export const mochaHooks = {
  async afterEach() {
    const workbench = await openedWorkbench();
    if (this.currentTest.isFailed()) await workbench?.screenshot(`failed ${this.currentTest.title}`);
    await workbench?.reset();
    workbench?.removeWrittenFiles();
  },
  async afterAll() {
    await (await openedWorkbench())?.close();
  },
};
