package org.toastspec.android.internal.phone;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.toastspec.android.internal.app.Gaps;
import org.toastspec.android.internal.loader.Answer;
import org.toastspec.android.internal.loader.FieldRef;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.Invocation;
import org.toastspec.android.internal.loader.Stub;

/** The trees of views that an app's own code builds. Only their words are kept, not their looks. */
final class AppViews {
  private static final int NO_ID = -1;
  private static final int GONE = 8;
  private static final int MESSAGE_ID = 0x0102000b;

  /** The platform's layouts after this one are private, and only Toast inflates one here. */
  private static final int LAST_PUBLIC_LAYOUT = 0x01090018;

  private static final int FIRST_APP_RESOURCE = 0x02000000;

  /** Setters that decide only how a toast looks. */
  private static final Pattern LOOKS =
      Pattern.compile(
          "(\\w*(View|ViewGroup|Layout|Drawable)|\\w+\\$\\w*LayoutParams|Paint)\\.(addRule|set("
              + "Text(Color|Size|Alignment|Appearance)|Typeface|Gravity|Orientation|Padding\\w*|Margin\\w*"
              + "|Background\\w*|Color\\w*|Tint\\w*|Corner\\w*|Shape|Stroke|Bounds|Alpha|Z|Elevation"
              + "|(Max|Min|Minimum)(Width|Height|Lines)|Lines|SingleLine|Ellipsize|LineSpacing|ShadowLayer"
              + "|Compound\\w*|Image\\w*|ScaleType|Translation[XYZ]))");

  /** Constants of the same kind, which are objects. */
  private static final Pattern CONSTANTS =
      Pattern.compile(
          "(Typeface|PorterDuff\\$Mode|TextUtils\\$TruncateAt|ImageView\\$ScaleType)\\.[A-Z_]+");

  private final Framework framework;
  private final AndroidEnvironment phone;
  private final Supplier<AppPhone> run;
  private final FieldRef context;
  private final IdentityHashMap<Object, Node> nodes = new IdentityHashMap<>();
  private final Map<String, Node> byName = new HashMap<>();

  private static final class Node {
    final Object view;
    final Views.Content content;
    final List<Node> children = new ArrayList<>();
    int id = NO_ID;
    int visibility;
    @Nullable Object windowToken;

    Node(Object view) {
      this.view = view;
      this.content = Views.contentOf(view);
    }

    Stream<Node> tree() {
      return Stream.concat(Stream.of(this), children.stream().flatMap(Node::tree));
    }

    Stream<String> words() {
      return visibility != 0
          ? Stream.empty()
          : Stream.concat(Stream.ofNullable(content.words), children.stream().flatMap(Node::words));
    }
  }

  AppViews(Framework framework, AndroidEnvironment phone, Supplier<AppPhone> run) {
    this.framework = framework;
    this.phone = phone;
    this.run = run;
    context = framework.field(Views.VIEW, "mContext");
    framework.uponNew(Views.VIEW, this::construct);
    framework.uponNew(WindowService.PARAMS, this::constructParams);
    answerForTrees();
    answerForText();
    answerForWindows();
  }

  void reset() {
    nodes.clear();
    byName.clear();
  }

  String wordsOf(String window) {
    return Objects.requireNonNull(byName.get(window))
        .words()
        .filter(words -> !words.isEmpty())
        .collect(Collectors.joining(" "));
  }

  boolean hadToken(String window) {
    return Objects.requireNonNull(byName.get(window)).windowToken != null;
  }

  /** The answer for a method that is about looks, or that overrides one of View's. */
  Optional<Answer> ruleFor(String method) {
    if (LOOKS.matcher(method).matches()) {
      return Optional.of(call -> null);
    }
    if (CONSTANTS.matcher(method).matches()) {
      return Optional.of(call -> framework.allocate(call.returnType()));
    }
    return method.matches("\\w*(View|ViewGroup|Layout)\\.\\w+")
        ? framework.answerOf("View" + method.substring(method.indexOf('.')))
        : Optional.empty();
  }

  private Node nodeOf(Object view) {
    return Objects.requireNonNull(nodes.get(view));
  }

  private void construct(Invocation call) {
    Views.Content content = new Views.Content(phone.processes.running());
    content.text = "view" + nodes.size();
    ((Stub) call.self()).standFor(content);
    nodes.put(call.self(), new Node(call.self()));
    if (call.arguments().length > 0) {
      context.set(call.self(), call.object(0));
    }
  }

  /** The constructors end in a type, flags and a format, or in a part of those three. */
  private void constructParams(Invocation call) {
    int count = call.arguments().length;
    if (count > 0 && !(call.object(0) instanceof Integer)) {
      throw run.get().process().gap("new WindowManager.LayoutParams(Parcel)");
    }
    int type = Math.max(0, count - 3);
    phone.windows.construct(
        call.self(),
        count > 0 ? call.number(type) : WindowService.TYPE_APPLICATION,
        count > 1 ? call.number(type + 1) : 0);
  }

  private Object inflate(Invocation call) {
    if (!(call.object(0) instanceof Integer layout)
        || layout <= LAST_PUBLIC_LAYOUT
        || layout >= FIRST_APP_RESOURCE) {
      throw run.get().process().gap("LayoutInflater.inflate for a layout other than Toast's");
    }
    Node root = nodeOf(framework.stub("android.widget.LinearLayout"));
    Node message = nodeOf(framework.stub("android.widget.TextView"));
    message.id = MESSAGE_ID;
    adopt(root, message, 0);
    AndroidProcess owner = call.self(AndroidProcess.class);
    Object application =
        owner.equals(run.get().app()) ? run.get().application() : phone.contexts.of(owner);
    root.tree().forEach(node -> context.set(node.view, application));
    return root.view;
  }

  private static void adopt(Node parent, Node child, int index) {
    if (child.content.parent != null) {
      throw Gaps.asAndroids(
          new IllegalStateException(
              "The specified child already has a parent. You must call removeView() on the child's"
                  + " parent first."));
    }
    parent.children.add(index < 0 ? parent.children.size() : index, child);
    child.content.parent = parent.view;
  }

  private void answerForTrees() {
    framework.wrap("LayoutInflater.inflate", flat -> this::inflate);
    framework.wrap("View.getContext", ofOwner -> call -> context.get(call.self()));
    framework.wrap(
        "View.findViewById",
        flat ->
            call ->
                nodeOf(call.self())
                    .tree()
                    .filter(node -> node.id == call.number(0) && node.id != NO_ID)
                    .findFirst()
                    .map(node -> node.view)
                    .orElse(null));
    framework.upon("View.setId", call -> nodeOf(call.self()).id = call.number(0));
    framework.on("View.getId", call -> nodeOf(call.self()).id);
    framework.upon("View.setVisibility", call -> nodeOf(call.self()).visibility = call.number(0));
    framework.on("View.getVisibility", call -> nodeOf(call.self()).visibility);
    framework.on("View.getResources", framework.answerOf("Context.getResources").orElseThrow());
    framework.upon(
        "ViewGroup.addView",
        call -> {
          // One number is an index, and two are a width and a height.
          long numbers = Stream.of(call.arguments()).filter(Integer.class::isInstance).count();
          adopt(nodeOf(call.self()), nodeOf(call.object(0)), numbers == 1 ? call.number(1) : -1);
        });
    framework.upon(
        "ViewGroup.removeView",
        call -> {
          if (nodeOf(call.self()).children.remove(nodeOf(call.object(0)))) {
            nodeOf(call.object(0)).content.parent = null;
          }
        });
    framework.on("ViewGroup.getChildCount", call -> nodeOf(call.self()).children.size());
    framework.on(
        "ViewGroup.getChildAt",
        call -> {
          List<Node> children = nodeOf(call.self()).children;
          return call.number(0) >= 0 && call.number(0) < children.size()
              ? children.get(call.number(0)).view
              : null;
        });
  }

  private void answerForText() {
    framework.wrap(
        "TextView.setText",
        named ->
            call -> {
              Object text = call.arguments()[0];
              if (text != null && !(text instanceof CharSequence)) {
                throw run.get().process().gap("TextView.setText for a resource or an array");
              }
              nodeOf(call.self()).content.words = Objects.toString(text, "");
              return null;
            });
    framework.on(
        "TextView.getText", call -> Objects.toString(nodeOf(call.self()).content.words, ""));
  }

  private void answerForWindows() {
    framework.wrap(
        "ViewRootImpl.setView",
        add ->
            call -> {
              Node root = nodeOf(call.object(0));
              root.tree().forEach(node -> requireNoCallback(node.view.getClass()));
              root.windowToken = phone.windows.token.find(call.object(1));
              byName.put(root.content.text, root);
              return add.to(call);
            });
    framework.ignore("ViewRootImpl.setLayoutParams");
    framework.on("View.isAttachedToWindow", call -> isAttached(nodeOf(call.self())));
    framework.on("View.getWindowVisibility", call -> isAttached(nodeOf(call.self())) ? 0 : GONE);
    framework.on(
        "View.isShown",
        call -> isAttached(nodeOf(call.self())) && nodeOf(call.self()).visibility == 0);
  }

  /** No view is told of its window here, so one that counts on that cannot be run. */
  private void requireNoCallback(Class<?> view) {
    for (Class<?> type = view;
        !framework.equals(type.getClassLoader());
        type = type.getSuperclass()) {
      Stream.of(type.getDeclaredMethods())
          .map(Method::getName)
          .filter(
              name -> name.matches("on(AttachedToWindow|DetachedFromWindow|\\w*Visibility\\w+)"))
          .sorted()
          .findFirst()
          .ifPresent(
              name -> {
                throw run.get().process().gap("a view that overrides " + name);
              });
    }
  }

  private boolean isAttached(Node node) {
    Object parent = node.content.parent;
    return parent != null && (!nodes.containsKey(parent) || isAttached(nodeOf(parent)));
  }
}
