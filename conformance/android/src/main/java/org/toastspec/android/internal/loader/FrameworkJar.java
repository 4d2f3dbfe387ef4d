package org.toastspec.android.internal.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.toastspec.conformance.internal.support.ToolException;

/** A release's jar. It rewrites each class once, however many devices load it. Thread-safe. */
public sealed class FrameworkJar permits ComposedJar {
  /** The ending of the name of the stub class that implements an interface. */
  static final String IMPLEMENTATION = "$Implementation";

  private static final Pattern API = Pattern.compile("(?m)^ro\\.build\\.version\\.sdk=(\\d+)$");

  private final ZipFile zip;
  private final int api;
  private final Map<List<Object>, byte[]> rewritten = new ConcurrentHashMap<>();
  private final Map<String, ClassNode> outlines = new ConcurrentHashMap<>();

  /** Opens a jar, which stays open for as long as it is reachable. */
  public FrameworkJar(Path file) {
    try {
      zip = new ZipFile(file.toFile());
    } catch (IOException e) {
      throw new ToolException("cannot open " + file + ": " + e, e);
    }
    Matcher level = API.matcher(new String(read("build.prop"), StandardCharsets.UTF_8));
    if (!level.find()) {
      throw new ToolException(file + " does not state its API level");
    }
    api = Integer.parseInt(level.group(1));
  }

  /** The classes of another jar, under another API level. */
  FrameworkJar(FrameworkJar base, int api) {
    this.zip = base.zip;
    this.api = api;
  }

  public int api() {
    return api;
  }

  /** The jar whose services this release runs. */
  public FrameworkJar services() {
    return this;
  }

  boolean has(String name) {
    return zip.getEntry(name.replace(IMPLEMENTATION, "") + ".class") != null;
  }

  boolean isJdks(String name) {
    return name.startsWith("java/") || !has(name);
  }

  byte[] rewritten(ClassTable table, String name) {
    return rewritten.computeIfAbsent(
        List.of(table, name), unseen -> ClassRewriter.rewrite(this, table, name));
  }

  Stream<String> classNames() {
    return zip.stream()
        .map(ZipEntry::getName)
        .filter(name -> name.endsWith(".class"))
        .map(name -> name.substring(0, name.lastIndexOf('.')));
  }

  ClassReader classFile(String name) {
    return new ClassReader(
        name.endsWith(IMPLEMENTATION) ? implementation(name) : read(name + ".class"));
  }

  /** A class that declares each method of an interface once, with no code. */
  private byte[] implementation(String name) {
    String implemented = name.replace(IMPLEMENTATION, "");
    ClassWriter writer = new ClassWriter(0);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC,
        name,
        null,
        "java/lang/Object",
        new String[] {implemented});
    Set<String> declared = new HashSet<>();
    for (MethodNode method : methodsOf(implemented).toList()) {
      if ((method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
          && declared.add(method.name + method.desc)) {
        writer.visitMethod(method.access, method.name, method.desc, null, null);
      }
    }
    return writer.toByteArray();
  }

  private Stream<MethodNode> methodsOf(String anInterface) {
    ClassNode outline = outline(anInterface);
    return Stream.concat(
        outline.methods.stream(),
        outline.interfaces.stream().filter(this::has).flatMap(this::methodsOf));
  }

  /** A class's members, without their code. */
  ClassNode outline(String name) {
    return outlines.computeIfAbsent(name, this::readOutline);
  }

  private ClassNode readOutline(String name) {
    ClassNode outline = new ClassNode();
    classFile(name).accept(outline, ClassReader.SKIP_CODE);
    return outline;
  }

  private byte[] read(String name) {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ToolException(zip.getName() + " has no " + name);
    }
    try (InputStream in = zip.getInputStream(entry)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new ToolException("cannot read " + name + " from " + zip.getName() + ": " + e, e);
    }
  }
}
