package org.toastspec.android.internal.loader;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * One loaded copy of a release, with static state of its own. For one thread.
 *
 * <pre>{@code
 * framework.on("SystemClock.uptimeMillis", call -> now);          // Android calls us
 * framework.method("android.widget.Toast", "show").call(toast);   // we call Android
 * }</pre>
 *
 * <p>A call to a stub method that has no answer is a {@link HarnessError}: a default answer could
 * change Android's behaviour in silence.
 */
public sealed class Framework extends ClassLoader permits LenientFramework {
  /** {@link #answer}, for code that is written to call it. */
  public static final Method ANSWER =
      Method.getMethod("Object answer(Class, String, String, Object, Object[])");

  private static final MethodRef ALLOCATE = allocator();

  final FrameworkJar jar;
  private final ClassTable table;
  private final Map<String, Answer> answers = new HashMap<>();
  private final Map<String, Consumer<Invocation>> watchers = new HashMap<>();
  private final Map<String, Class<?>> stubClasses = new HashMap<>();
  private Function<String, Answer> rule =
      method -> {
        throw new HarnessError("Android called " + method + ", which has no stand-in");
      };

  public Framework(FrameworkJar jar, ClassTable table) {
    super("android-" + jar.api(), getPlatformClassLoader());
    this.jar = jar;
    this.table = table;
  }

  /** The API level that the jar states: all that a stand-in may know of the release. */
  public int api() {
    return jar.api();
  }

  /** The same for the services, which differs only in a release that is composed of two. */
  public int servicesApi() {
    return jar.services().api();
  }

  /** Answers a stub method and its overloads, named as in {@code View.getParent}. */
  public void on(String method, Answer answer) {
    if (answers.put(method, answer) != null) {
      throw new HarnessError(method + " has two answers");
    }
  }

  /** The same, for a method that returns nothing. */
  public void upon(String method, Answer.Effect effect) {
    on(
        method,
        call -> {
          effect.of(call);
          return null;
        });
  }

  /** Gives some methods an answer that never changes. */
  public void always(@Nullable Object answer, String... methods) {
    for (String method : methods) {
      on(method, call -> answer);
    }
  }

  /** Has some methods do nothing, and return null if anything. */
  public void ignore(String... methods) {
    always(null, methods);
  }

  /** Replaces a method's answer with one that is made from it. */
  public void wrap(String method, UnaryOperator<Answer> change) {
    answers.computeIfPresent(method, (same, answer) -> change.apply(answer));
  }

  public Optional<Answer> answerOf(String method) {
    return Optional.ofNullable(answers.get(method));
  }

  /** Gives the rule that finds an answer for a method that has none by its own name. */
  public void otherwise(Function<String, Answer> newRule) {
    rule = newRule;
  }

  /** Shows a watcher each call of a constructor of a stub class, or of a stub that extends it. */
  public void uponNew(String type, Consumer<Invocation> watcher) {
    watchers.put(type, watcher);
  }

  /** The body of every stub constructor. */
  public static void constructed(Class<?> type, Object self, @Nullable Object[] arguments) {
    Map<String, Consumer<Invocation>> watchers = ((Framework) type.getClassLoader()).watchers;
    for (Class<?> each = type; each != null && !watchers.isEmpty(); each = each.getSuperclass()) {
      Consumer<Invocation> watcher = watchers.get(each.getName());
      if (watcher != null) {
        watcher.accept(new Invocation(self, arguments, "V"));
      }
    }
  }

  /** The body of every stub method. */
  public static @Nullable Object answer(
      Class<?> owner,
      String method,
      String returns,
      @Nullable Object self,
      @Nullable Object[] arguments)
      throws Exception {
    Framework framework = (Framework) owner.getClassLoader();
    Answer answer = framework.answers.get(method);
    return (answer == null ? framework.rule.apply(method) : answer)
        .to(new Invocation(self, arguments, returns));
  }

  /** A new object of a stub class, or of a stub implementation of an interface. */
  public Object stub(String type) {
    Class<?> stubClass =
        stubClasses.computeIfAbsent(
            type,
            name -> type(type(name).isInterface() ? name + FrameworkJar.IMPLEMENTATION : name));
    Object stub = allocate(stubClass);
    constructed(stubClass, stub, new Object[0]);
    return stub;
  }

  /** The same, standing for an object of ours. */
  public Object stub(String type, Object meaning) {
    Object stub = stub(type);
    ((Stub) stub).standFor(meaning);
    return stub;
  }

  /** An object on which no constructor has run. */
  public Object allocate(String type) {
    return allocate(type(type));
  }

  public static <T> T allocate(Class<T> type) {
    return type.cast(ALLOCATE.make(type));
  }

  private static MethodRef allocator() {
    try {
      Field unsafe = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
      return new MethodRef(
          MethodHandles.lookup()
              .unreflect(unsafe.getType().getMethod("allocateInstance", Class.class))
              .bindTo(new FieldRef(unsafe).get(null)));
    } catch (ReflectiveOperationException e) {
      throw new HarnessError("this JDK cannot allocate an object without its constructor", e);
    }
  }

  /** Whether a class keeps its code here. */
  public boolean isReal(String type) {
    return table.isReal(jar, internal(type));
  }

  public boolean has(String type) {
    return jar.has(internal(type));
  }

  /** A class's members as the release has them, whatever its stub leaves out. */
  public ClassNode outline(String type) {
    return jar.outline(internal(type));
  }

  public boolean has(String type, String method) {
    return jar.outline(internal(type)).methods.stream().anyMatch(each -> each.name.equals(method));
  }

  public Class<?> type(String name) {
    try {
      return loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new HarnessError("cannot load " + name, e);
    }
  }

  public Optional<FieldRef> findField(String type, String name) {
    try {
      return Optional.of(new FieldRef(type(type).getDeclaredField(name)));
    } catch (NoSuchFieldException absent) {
      return Optional.empty();
    }
  }

  /** The static fields of a class that can change. */
  public List<FieldRef> statics(String type) {
    return Stream.of(type(type).getDeclaredFields())
        .filter(field -> Modifier.isStatic(field.getModifiers()))
        .map(FieldRef::new)
        .filter(field -> !field.isFinal())
        .toList();
  }

  /** The fields that each object of a class has. */
  public List<FieldRef> fields(String type) {
    return Stream.of(type(type).getFields())
        .filter(field -> !Modifier.isStatic(field.getModifiers()))
        .map(FieldRef::new)
        .toList();
  }

  public FieldRef field(String type, String name) {
    return findField(type, name).orElseThrow(() -> new HarnessError(type + " has no " + name));
  }

  /**
   * The one method with a name, such as {@code show}; or, among overloads, the one whose name and
   * descriptor start so, such as {@code <init>(Landroid/os/Looper;)}.
   */
  public MethodRef method(String type, String start) {
    String prefix = start.contains("(") ? start : start + "(";
    List<MethodNode> found =
        jar.outline(internal(type)).methods.stream()
            .filter(method -> (method.access & Opcodes.ACC_SYNTHETIC) == 0)
            .filter(method -> (method.name + method.desc).startsWith(prefix))
            .toList();
    if (found.size() != 1) {
      throw new HarnessError(type + " has " + found.size() + " methods that match " + start);
    }
    MethodNode method = found.get(0);
    return link(type(type), method.name, method.desc, (method.access & Opcodes.ACC_STATIC) != 0);
  }

  private MethodRef link(Class<?> owner, String name, String descriptor, boolean isStatic) {
    try {
      MethodHandles.Lookup lookup = MethodHandles.privateLookupIn(owner, MethodHandles.lookup());
      MethodType type = MethodType.fromMethodDescriptorString(descriptor, this);
      if (name.equals("<init>")) {
        return new MethodRef(lookup.findConstructor(owner, type));
      }
      return new MethodRef(
          isStatic ? lookup.findStatic(owner, name, type) : lookup.findVirtual(owner, name, type));
    } catch (ReflectiveOperationException e) {
      throw new HarnessError("cannot link " + owner.getName() + "." + name, e);
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    for (Class<?> ours : List.of(Framework.class, LenientFramework.class, Stub.class)) {
      if (ours.getName().equals(name)) {
        return ours;
      }
    }
    String internal = internal(name);
    if (!jar.has(internal)) {
      throw new ClassNotFoundException(name);
    }
    byte[] bytes = jar.rewritten(table, internal);
    return defineClass(name, bytes, 0, bytes.length);
  }

  private static String internal(String name) {
    return name.replace('.', '/');
  }
}
