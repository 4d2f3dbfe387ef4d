package org.toastspec.android.internal.app;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.toastspec.android.internal.loader.Framework;
import org.toastspec.android.internal.loader.HarnessError;

/** An app's class files as they are to run on one release, and what that release has for them. */
public final class AppClasses {
  /** These come from the release, and never from a stub jar on the tests' class path. */
  private static final Pattern PLATFORM =
      Pattern.compile(
          "(android(?!\\.(support|arch|databinding|viewbinding)\\.)|dalvik|libcore"
              + "|com\\.android\\.(internal|server)|org\\.(json|xmlpull))\\..*");

  /** The fields of stubs that hold what they would on a device. */
  private static final Pattern FILLED =
      Pattern.compile(
          "\\w+\\$\\w*LayoutParams\\.[a-z]\\w*|View\\.mContext|Looper\\.mQueue|Build\\$VERSION\\.SDK_INT");

  private final ClassLoader source;
  private final Framework framework;
  private final Map<String, Optional<byte[]>> rewritten = new ConcurrentHashMap<>();
  private final Map<String, Boolean> inRelease = new ConcurrentHashMap<>();

  public AppClasses(ClassLoader source, Framework framework) {
    this.source = source;
    this.framework = framework;
  }

  ClassLoader source() {
    return source;
  }

  Framework framework() {
    return framework;
  }

  static boolean isPlatform(String name) {
    return PLATFORM.matcher(name).matches();
  }

  boolean isAndroids(String name) {
    return inRelease.computeIfAbsent(name, unseen -> isPlatform(name) && framework.has(name));
  }

  /** Whether a class is Android's, but not this release's. */
  boolean isAbsent(String name) {
    return isPlatform(name) && !isAndroids(name);
  }

  private boolean isStub(String name) {
    return isAndroids(name) && !framework.isReal(name);
  }

  /** The name, such as {@code Build.MODEL}, of a field to which no constructor gave its value. */
  Optional<String> blankField(String type, String name) {
    if (!isAndroids(type)) {
      return Optional.empty();
    }
    ClassNode outline = framework.outline(type);
    for (FieldNode field : outline.fields) {
      if (field.name.equals(name)) {
        return Optional.of(type.substring(type.lastIndexOf('.') + 1) + "." + name)
            .filter(
                member -> isStub(type) && field.value == null && !FILLED.matcher(member).matches());
      }
    }
    return blankField(outline.superName.replace('/', '.'), name);
  }

  /** Whether the release has a private method that its stub leaves out. */
  boolean stubLacksMethod(String type, String name) {
    return isStub(type)
        && framework.outline(type).methods.stream()
            .anyMatch(each -> each.name.equals(name) && (each.access & Opcodes.ACC_PRIVATE) != 0);
  }

  Optional<byte[]> bytesOf(String name) {
    return rewritten.computeIfAbsent(
        name,
        unseen ->
            read(name)
                .map(file -> isAbsent(name) ? placeholder(file) : AppRewriter.rewrite(file, this)));
  }

  private Optional<ClassReader> read(String name) {
    try (InputStream in = source.getResourceAsStream(name.replace('.', '/') + ".class")) {
      return in == null ? Optional.empty() : Optional.of(new ClassReader(in));
    } catch (IOException | IllegalArgumentException unreadable) {
      throw new HarnessError("the class " + name + " cannot be read", unreadable);
    }
  }

  /**
   * A JVM loads classes to verify code that never runs, such as a branch for a later release.
   * Android does not, so a class that the release lacks gets an empty one, which fails only when it
   * is used.
   */
  private static byte[] placeholder(ClassReader later) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        later.getAccess(),
        later.getClassName(),
        null,
        later.getSuperName(),
        later.getInterfaces());
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
    code.throwException(Type.getType(NoClassDefFoundError.class), later.getClassName());
    code.endMethod();
    return writer.toByteArray();
  }
}
