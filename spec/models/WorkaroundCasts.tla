--------------------------- MODULE WorkaroundCasts --------------------------
(***************************************************************************)
(* An app has two things to say, and says them in each of the ways that    *)
(* apps do.  `plain' makes a new Toast for each; a workaround is judged by *)
(* how its verdicts differ from that.                                      *)
(***************************************************************************)
EXTENDS CastParts

LOCAL Way(about, app, calls) == NewCast([
  about  |-> about,
  apps   |-> [mail |-> app],
  toasts |-> [saved |-> Short("mail"), sent |-> Short("mail")],
  calls  |-> calls ])

LOCAL Both == <<Shows({"saved"}), Shows({"sent"})>>
LOCAL Guarded(guard) == Way(guard, [ClassicApp EXCEPT !.guard = guard], Both)
LOCAL Bypass(about, app) == Way(about, app,
  <<OneOf("BypassShow", {"saved"}), OneOf("BypassShow", {"sent"}),
    OneOf("BypassHide", {"saved"}), OneOf("BypassHide", {"sent"})>>)

WorkaroundCasts == [
  plain             |-> Way("plain", ClassicApp, Both),
  safeHandler       |-> Guarded("safeHandler"),
  safeWindowManager |-> Guarded("safeWindowManager"),
  sharedToast       |-> Way("sharedToast", ClassicApp, <<Shows({"saved"}), Shows({"saved"})>>),
  cancelThenNew     |-> Way("cancelThenNew", ClassicApp,
                            <<Shows({"saved"}), Cancels({"saved"}), Shows({"sent"})>>),
  showAgain         |-> Way("showAgain", ClassicApp,
                            <<Shows({"saved"}), Shows({"saved"}), Shows({"saved"})>>),
  bypass            |-> Bypass("bypass", ClassicApp),
  bypassOldTarget   |-> Bypass("bypassOldTarget", OldApp),
  looperQuits       |-> [Way("looperQuits", ClassicApp, Both) EXCEPT
                           !.mishaps = <<OneOf("Quit", {"mail"})>>] ]
=============================================================================
