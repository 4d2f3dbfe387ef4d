package org.toastspec.tool.scenario.run;

import org.toastspec.conformance.driver.Cast;
import org.toastspec.design.Choices;
import org.toastspec.design.Decision;
import org.toastspec.design.Design;

/** The spec's operators that depend only on the design and the cast, under the same names. */
record CastRules(Design design, Cast cast) {
  private static final int TOKEN_API = 26;
  private static final int SYSTEM_TEXT_API = 30;

  String owner(String toast) {
    return cast.toast(toast).app();
  }

  Cast.AppSpec appOf(String toast) {
    return cast.app(owner(toast));
  }

  boolean bySystemUi(String toast) {
    return design.has(Decision.SYSTEM_UI_TEXT)
        && !cast.toast(toast).custom()
        && appOf(toast).target() >= SYSTEM_TEXT_API;
  }

  boolean needsToken(String toast) {
    Choices.Tokens tokens = design.get(Decision.TOKENS);
    return tokens == Choices.Tokens.EVERY_APP
        || (tokens == Choices.Tokens.NEW_TARGETS && appOf(toast).target() >= TOKEN_API);
  }

  boolean needsProcess(String toast) {
    return design.has(Decision.TEXT_KEEPS_ALIVE) || !bySystemUi(toast);
  }

  boolean takesOver(String app) {
    return design.get(Decision.TAKEOVER) != Choices.Takeover.NONE && !cast.app(app).system();
  }

  boolean isCapped(String app) {
    return !(cast.app(app).system() && design.has(Decision.CAP_EXEMPTS_SYSTEM));
  }

  int cap(String app) {
    return takesOver(app) ? 1 : design.get(Decision.CAP);
  }
}
