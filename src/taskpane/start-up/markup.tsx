// The build writes this into taskpane.html, so that it shows when no script arrives.
import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Language } from "../../messages/language";
import { startUpWording } from "../../messages/pane/start-up";

const LANGUAGES = ["ja", "en"] as const;

/** An animation is the one timer that needs no script. */
export const START_UP_STYLE = `
  #start-up {
    box-sizing: border-box; min-height: 100vh; padding: 4px 16px; overflow-wrap: anywhere;
    background: Canvas; color: CanvasText;
    font: 14px/1.6 "Segoe UI", "Yu Gothic UI", "Hiragino Sans", Meiryo, sans-serif;
  }
  #start-up h1 { font-size: 16px; margin: 12px 0 0; }
  #start-up h2 { font-size: 14px; margin: 12px 0 0; }
  #start-up p, #start-up ol, #start-up ul { margin: 6px 0; }
  #start-up ol, #start-up ul { padding-left: 24px; }
  #start-up section + section { border-top: 1px solid GrayText; margin-top: 12px; }
  #start-up .cause { font-weight: 600; }
  #start-up .cause:empty, #start-up.failed .starting { display: none; }
  #start-up:not(.failed) .advice { animation: start-up-wait 6s step-end both; }
  @keyframes start-up-wait { from { visibility: hidden; height: 0; overflow: hidden; } }
`.replace(/\s+/g, " ");

interface AdviceProps {
  readonly language: Language;
  readonly hosts: readonly string[];
}

function Advice({ language, hosts }: AdviceProps): ReactElement {
  const words = startUpWording[language];
  return (
    <section lang={language}>
      <h1>{words.title}</h1>
      <p className="cause" />
      <ol>
        <li>{words.finishEditing}</li>
        <li>{words.checkConnection}</li>
        <li>
          {/* An empty address keeps the query, by which office.js knows its host. */}
          <a href="">{words.reload}</a>
        </li>
      </ol>
      <p>{words.askStaff}</p>
      <h2>{words.staffTitle}</h2>
      <p>{words.allow}</p>
      <ul>
        {[...hosts, words.ownSite].map((host) => (
          <li key={host}>{host}</li>
        ))}
      </ul>
    </section>
  );
}

/** In both languages: until Office is ready there is no display language to follow. */
export function startUpMarkup(hosts: readonly string[]): string {
  return renderToStaticMarkup(
    <main id="start-up" aria-live="polite">
      {LANGUAGES.map((language) => (
        <p key={language} lang={language} className="starting">
          {startUpWording[language].starting}
        </p>
      ))}
      <div className="advice">
        {LANGUAGES.map((language) => (
          <Advice key={language} language={language} hosts={hosts} />
        ))}
      </div>
    </main>,
  );
}
