import { DatabaseSync } from "@photostructure/sqlite";
import { describe, expect, test } from "vitest";
import { prints } from "../../fixtures/support/commands.js";
import { Workspace } from "../../fixtures/support/workspace.js";

const PRELUDE = `
  from std/db import DB;
  function run ( db, sql ) { return db.prepare(sql).execute().all_array(); }
  function attempt ( f ) { try { f(); } catch ( Exception e ) { say e{message}; } }
  const NUMBERS := "with recursive c(i) as ( select 1 union all select i + 1 from c where i < 5000 ) ";
`;

const run = (work, code, ...flags) => work.zuzu([...flags, "-e", PRELUDE + code]);

describe.concurrent("a database in a file", () => {
  test("is as it was after a process is killed in the middle of a transaction", async () => {
    const work = new Workspace();
    const killed = await run(
      work,
      `from javascript import JS;
       const db := DB.open("app.db");
       run( db, "create table t as " _ NUMBERS _ "select printf( '%0500d', 0 ) as n from c" );
       run( db, "pragma cache_size = 10" );
       db.begin();
       run( db, "update t set n = printf( '%0500d', 1 )" );
       JS.eval("process.kill(process.pid, 'SIGKILL')");`,
    );
    expect([killed.status, work.list(".")]).toEqual([null, ["app.db", "app.db-journal"]]);
    const after = await run(work, `say run( DB.open("app.db"), "select sum(n + 0), count(*) from t" );`);
    expect(after).toEqual(prints("[ [ 0, 5000 ] ]"));
  });

  test("can be shared with another program that uses a write-ahead log", async () => {
    const work = new Workspace();
    const other = new DatabaseSync(work.path("app.db"));
    other.exec("pragma journal_mode = wal; create table t ( n ); insert into t values ( 1 )");
    const code = `const db := DB.connect("dbi:SQLite:dbname=app.db"); run( db, "insert into t select n + 1 from t" );`;
    expect(await run(work, code)).toEqual(prints());
    expect(other.prepare("select sum(n) as total from t").get().total).toBe(3);
    other.close();
  });

  test("is not locked by a query that was left unfinished", async () => {
    const code = `
      const reader := DB.open("app.db");
      run( reader, "create table t as " _ NUMBERS _ "select i from c" );
      const before := reader.prepare("select i from t").execute();
      const writer := DB.open("./app.db").begin();
      run( writer, "delete from t" );
      const during := reader.prepare("select i from t").execute();
      writer.commit();
      say [ before.all_array().length(), during.all_array().length(), run( reader, "select count(*) from t" ) ];`;
    expect(await run(new Workspace(), code)).toEqual(prints("[ 5000, 5000, [ [ 0 ] ] ]"));
  });

  test("warns of changes that were never committed", async () => {
    const work = new Workspace();
    const code = `
      const db := DB.open( "app.db", { auto_commit: false } );
      run( db, "create table if not exists t ( n )" );
      db.commit();
      say run( db, "select count(*) from t" );
      run( db, "insert into t values ( 1 )" );`;
    const stderr = "The changes to 'app.db' were never committed, and have been rolled back\n";
    expect(await run(work, code)).toEqual({ ...prints("[ [ 0 ] ]"), stderr });
    expect(await run(work, `${code} db.commit();`)).toEqual(prints("[ [ 0 ] ]"));
  });

  test("is named in its errors", async () => {
    const work = new Workspace({ "notes.txt": "These are notes, and no database at all.\n" });
    const code = `
      attempt( function () { DB.open("missing/app.db"); } );
      attempt( function () { run( DB.open("notes.txt"), "select * from t" ); } );
      DB.open( "app.db", { raise_error: false, print_error: true } ).commit();`;
    expect(await run(work, code)).toEqual({
      ...prints(
        "DB connect failed for 'missing/app.db': unable to open database file",
        "SQL error in 'notes.txt': file is not a database (select * from t)",
      ),
      stderr: "SQL error in 'app.db': cannot commit - no transaction is active (commit)\n",
    });
  });

  test("honours --deny", async () => {
    const work = new Workspace();
    const code = `
      const db := DB.temp();
      run( db, "vacuum" );
      attempt( function () { DB.open("app.db"); } );
      attempt( function () { run( db, "attach 'app' || '.db' as other" ); } );
      attempt( function () { run( db, "vacuum into 'app.db'" ); } );`;
    expect(await run(work, code, "--deny=fs")).toEqual(
      prints(
        "Cannot open 'app.db': the capability 'fs' is denied",
        "SQL error: not authorized (attach 'app' || '.db' as other)",
        "SQL error: authorization denied (vacuum into 'app.db')",
      ),
    );
    expect(work.list(".")).toEqual([]);
    const denied = await run(work, "DB.temp();", "--deny=db");
    expect([denied.status, denied.stderr]).toEqual([1, expect.stringMatching(/'db' is denied/)]);
  });
});
