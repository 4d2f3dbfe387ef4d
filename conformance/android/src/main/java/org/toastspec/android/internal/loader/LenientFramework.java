package org.toastspec.android.internal.loader;

import java.io.File;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A copy of a release in which a stub method with no answer gives a default: zero, an empty
 * collection, or another stub. The window manager needs this, as it calls hundreds of methods that
 * have no bearing on a toast. Toast code never runs here.
 */
public final class LenientFramework extends Framework {
  private static final Map<Class<?>, Supplier<@Nullable Object>> EMPTY =
      Map.of(
          String.class, () -> "",
          CharSequence.class, () -> "",
          Collection.class, ArrayList::new,
          List.class, ArrayList::new,
          ArrayList.class, ArrayList::new,
          Set.class, HashSet::new,
          Map.class, HashMap::new,
          Optional.class, Optional::empty,
          File.class, () -> new File("none"));

  private final Members members = new Members(this);
  private final Map<String, Class<?>> returnTypes = new HashMap<>();
  private final Map<Class<?>, Supplier<@Nullable Object>> defaults = new HashMap<>();
  private final Set<String> nullFields = new HashSet<>();

  public LenientFramework(FrameworkJar jar) {
    super(jar, ClassTable.WMS);
    otherwise(method -> this::byDefault);
  }

  /** Fields and methods, by names that hold from release to release. */
  public Members members() {
    return members;
  }

  /** The names of the jar's classes that have some text in them. */
  public List<String> classesNamed(String part) {
    return jar.classNames()
        .filter(name -> name.contains(part))
        .map(name -> name.replace('/', '.'))
        .toList();
  }

  /** Chooses the default of a type. */
  public void provide(Class<?> type, Supplier<@Nullable Object> value) {
    defaults.put(type, value);
  }

  /** Names fields of stub classes in which null has a meaning, and must stay. */
  public void leaveNull(String... fields) {
    nullFields.addAll(List.of(fields));
  }

  /** The default of a type. */
  public @Nullable Object defaultOf(Class<?> type) {
    Supplier<@Nullable Object> value = defaults.get(type);
    if (value == null) {
      value = chooseDefault(type);
      defaults.put(type, value);
    }
    return value.get();
  }

  /** The same, for a type of Android's that is sure to have one. */
  public Object defaultOf(String type) {
    return Objects.requireNonNull(defaultOf(type(type)), type);
  }

  /** The type that a stub method is to return. */
  public Class<?> returnType(Invocation call) {
    return returnTypes.computeIfAbsent(
        call.returns,
        descriptor -> MethodType.fromMethodDescriptorString("()" + descriptor, this).returnType());
  }

  /** What real code does in place of reading an object from a field of a stub class. */
  public static @Nullable Object read(@Nullable Object self, Class<?> owner, String name) {
    LenientFramework framework = (LenientFramework) owner.getClassLoader();
    FieldRef field = framework.members.field(owner, name);
    Object value = field.find(self);
    if (value == null && !framework.nullFields.contains(name)) {
      value = framework.defaultOf(field.type());
      if (!field.isFinal()) {
        field.set(self, value);
      }
    }
    return value;
  }

  /** A method that returns its own class is taken for a builder's. */
  private @Nullable Object byDefault(Invocation call) {
    Class<?> type = returnType(call);
    return type != Object.class && call.isOn(type) ? call.self() : defaultOf(type);
  }

  private Supplier<@Nullable Object> chooseDefault(Class<?> type) {
    if (type.isArray()) {
      return constant(Array.newInstance(type.getComponentType(), 0));
    }
    if (type.isPrimitive() && type != void.class) {
      return constant(Array.get(Array.newInstance(type, 1), 0));
    }
    if (type.getClassLoader() != this) {
      return EMPTY.getOrDefault(type, constant(null));
    }
    if (type.isInterface()) {
      return constant(stub(type.getName(), type.getSimpleName()));
    }
    if (!isReal(type.getName())) {
      return constant(allocate(type));
    }
    // A value such as a Rect is made afresh. A part of the service is never made up.
    boolean isValue =
        !type.getName().startsWith("com.android.server.")
            && !Modifier.isAbstract(type.getModifiers());
    return isValue && members.has(type, "<init>/0")
        ? () -> members.call(type, "<init>/0")
        : constant(null);
  }

  private static Supplier<@Nullable Object> constant(@Nullable Object value) {
    return () -> value;
  }
}
