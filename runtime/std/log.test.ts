import { expect, test } from "vitest";
import { Workspace } from "../../fixtures/support/workspace.js";

test("Log filters by level, stamps the time and sends problems to standard error", async () => {
  const code = `
    from std/log import Log;
    Log.debug("hidden");
    Log.info( "found ", [ 1 ] );
    Log.configure( { level: "DEBUG", timestamps: false } );
    Log.debug( Log.level() );
    Log.warn("two\\nERROR lines");
    Log.log( "error", "bad" );
    Log.configure( { level: "error", stderr_for_errors: 0 } );
    Log.log( "unheard-of", "hidden" );
    Log.error("shown");`;
  expect(await new Workspace().zuzu(["-e", code])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^[\d-]{10}T[\d:.]{12}Z INFO found \[ 1 \]\nDEBUG debug\nERROR shown\n$/),
    stderr: "WARN two\n  ERROR lines\nERROR bad\n",
  });
});
