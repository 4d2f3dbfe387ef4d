package org.toastspec.tool.review;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.toastspec.conformance.internal.support.Folders;

/** The design-review page: one file that holds its styles, its scripts and its data. */
public final class Page {
  private static final String SIGNATURE = "<meta name=\"generator\" content=\"toastspec review\"";
  private static final Pattern INCLUDE =
      Pattern.compile(
          "<link rel=\"stylesheet\" href=\"([^\"]+)\" />|<script"
              + " src=\"([^\"]+)\"></script>|(<script id=\"data\"[^>]*>)");
  private static final ObjectMapper JSON =
      new ObjectMapper().setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

  private static final Map<String, String> FILES =
      Folders.readBundled(Page.class, "toastspec/review", path -> true);

  private Page() {}

  /** One of the page's styles and scripts, or its HTML. */
  public static String file(String path) {
    return Objects.requireNonNull(FILES.get(path), path);
  }

  public static String of(Review review) {
    // With no "<" in it, no text of the spec's can end the element that holds the data.
    String data = JSON.valueToTree(PageDataBuilder.of(review)).toString().replace("<", "\\u003c");
    return INCLUDE
        .matcher(file("index.html"))
        .replaceAll(
            include -> {
              String inlined;
              if (include.group(1) != null) {
                inlined = "<style>\n" + file(include.group(1)) + "</style>";
              } else if (include.group(2) != null) {
                inlined = "<script>\n" + file(include.group(2)) + "</script>";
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
