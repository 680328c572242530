import type { ReactElement } from "react";
import { NO_GOAL_SEEK } from "../../messages/pane/what-if";
import { WHAT_IF_SPECS } from "../../reports/what-if";
import { PapersView } from "../papers/papers-view";
import { useWording } from "../shared/host";
import { Hint } from "../shared/layout";

export default function WhatIfView(): ReactElement {
  return (
    <>
      <PapersView papers={WHAT_IF_SPECS} />
      <Hint>{useWording(NO_GOAL_SEEK)}</Hint>
    </>
  );
}
