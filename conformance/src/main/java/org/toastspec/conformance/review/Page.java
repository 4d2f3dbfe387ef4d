package org.toastspec.conformance.review;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The design-review page: one file that holds its styles, its scripts and its data. */
public final class Page {
  private static final String SIGNATURE = "<meta name=\"generator\" content=\"toastspec review\"";
  private static final Pattern INCLUDE =
      Pattern.compile(
          "<link rel=\"stylesheet\" href=\"([^\"]+)\" />|<script"
              + " src=\"([^\"]+)\"></script>|(<script id=\"data\"[^>]*>)");
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private Page() {}

  public static String of(Review review) {
    // With no "<" in it, no text of the spec's can end the element that holds the data.
    String data = JSON.valueToTree(Digest.of(review)).toString().replace("<", "\\u003c");
    return INCLUDE
        .matcher(Assets.file("index.html"))
        .replaceAll(
            include -> {
              String inlined;
              if (include.group(1) != null) {
                inlined = "<style>\n" + Assets.file(include.group(1)) + "</style>";
              } else if (include.group(2) != null) {
                inlined = "<script>\n" + Assets.file(include.group(2)) + "</script>";
              } else {
                inlined = include.group(3) + data;
              }
              return Matcher.quoteReplacement(inlined);
            });
  }

  /** Whether some text is a page of ours, which can be made again. */
  public static boolean isOne(String html) {
    return html.contains(SIGNATURE);
  }
}
