package org.toastspec.android.internal.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * Takes from a class the code that its table does not keep. A stub's constructors do nothing, it
 * has no static initializer, and each of its methods asks {@link Framework#answer}.
 *
 * <p>Unless the table is lenient, a stub has no private members, nor any static field that its
 * initializer would have set. To use one is then an error, and not a silent zero.
 */
final class ClassRewriter extends ClassVisitor implements Opcodes {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type FRAMEWORK = Type.getType(Framework.class);
  private static final String MEANING = "toastspec$meaning";

  /** A constructor that does nothing, for a stub to call on its parent. */
  private static final Method BARE =
      new Method("<init>", Type.VOID_TYPE, new Type[] {Type.getType(Stub.class)});

  /** A stub is equal to itself alone, and prints as what it stands for. */
  private static final Set<String> DROPPED =
      Set.of(
          "<clinit>()V",
          "equals(Ljava/lang/Object;)Z",
          "hashCode()I",
          "toString()Ljava/lang/String;",
          "finalize()V");

  private final FrameworkJar jar;
  private final ClassTable table;
  private final Type self;
  private final boolean isReal;
  private final boolean isStrictStub;
  private String parent = "";
  private boolean isInterface;

  private ClassRewriter(FrameworkJar jar, ClassTable table, String name, ClassVisitor next) {
    super(ASM9, next);
    this.jar = jar;
    this.table = table;
    self = Type.getObjectType(name);
    isReal = !name.endsWith(FrameworkJar.IMPLEMENTATION) && table.isReal(jar, name);
    isStrictStub = !isReal && !table.isLenient();
  }

  static byte[] rewrite(FrameworkJar jar, ClassTable table, String name) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    jar.classFile(name).accept(new ClassRewriter(jar, table, name, writer), 0);
    return writer.toByteArray();
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String extended, String[] others) {
    parent = extended;
    isInterface = (access & ACC_INTERFACE) != 0;
    boolean isStubClass = !isReal && !isInterface;
    boolean isRoot = isStubClass && jar.isJdks(parent);
    List<String> interfaces = new ArrayList<>(List.of(others));
    if (isRoot) {
      interfaces.add(Type.getInternalName(Stub.class));
    }
    // Android 16 and 17 are marked as Java 21, but need only its MatchException.
    super.visit(
        Math.min(version & 0xFFFF, V17),
        isStubClass ? access & ~ACC_ABSTRACT : access,
        name,
        signature,
        parent,
        interfaces.toArray(String[]::new));
    if (isStubClass || (!isInterface && table.parent.matcher(name).matches())) {
      GeneratorAdapter code = begin(ACC_PUBLIC | ACC_SYNTHETIC, BARE);
      constructParent(code);
      end(code);
    }
    if (isRoot) {
      writeMeaning();
    }
  }

  /** A workaround that finds a field final would change its flags, which only Android allows. */
  @Override
  public @Nullable FieldVisitor visitField(
      int access, String name, String descriptor, String signature, Object value) {
    boolean isStatic = (access & ACC_STATIC) != 0;
    boolean isLeftOut =
        (isStatic && value == null)
            ? !table.blank.matcher(member(name)).matches()
            : (access & ACC_PRIVATE) != 0;
    if (isStrictStub && isLeftOut) {
      return null;
    }
    boolean staysFinal = isInterface || (isReal && isStatic);
    return super.visitField(
        staysFinal ? access : access & ~ACC_FINAL, name, descriptor, signature, value);
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    String member = member(name);
    boolean keepsCode =
        isReal ? !table.cut.matcher(member).matches() : table.kept.matcher(member).matches();
    boolean staysAbstract = isInterface && (access & ACC_ABSTRACT) != 0;
    if (staysAbstract || (keepsCode && (access & ACC_NATIVE) == 0 && !name.equals("finalize"))) {
      return new CodeAdapter(
          jar, table, super.visitMethod(access, name, descriptor, signature, exceptions));
    }
    if (DROPPED.contains(name + descriptor) || (isStrictStub && (access & ACC_PRIVATE) != 0)) {
      return null;
    }
    GeneratorAdapter code =
        begin(
            access & ~(ACC_ABSTRACT | ACC_NATIVE | ACC_SYNCHRONIZED), new Method(name, descriptor));
    if (name.equals(BARE.getName())) {
      constructParent(code);
      code.push(self);
      code.loadThis();
      code.loadArgArray();
      code.invokeStatic(FRAMEWORK, Method.getMethod("void constructed(Class, Object, Object[])"));
    } else {
      ask(code, member);
    }
    end(code);
    return null;
  }

  private void ask(GeneratorAdapter code, String question) {
    code.push(self);
    code.push(question);
    code.push(code.getReturnType().getDescriptor());
    if ((code.getAccess() & ACC_STATIC) == 0) {
      code.loadThis();
    } else {
      code.visitInsn(ACONST_NULL);
    }
    code.loadArgArray();
    code.invokeStatic(FRAMEWORK, Framework.ANSWER);
    code.unbox(code.getReturnType());
  }

  private void constructParent(GeneratorAdapter code) {
    code.loadThis();
    if (!jar.isJdks(parent)
        && (!table.isReal(jar, parent) || table.parent.matcher(parent).matches())) {
      code.visitInsn(ACONST_NULL);
      code.invokeConstructor(Type.getObjectType(parent), BARE);
    } else {
      code.invokeConstructor(Type.getObjectType(parent), Method.getMethod("void <init>()"));
    }
  }

  private void writeMeaning() {
    cv.visitField(ACC_PRIVATE, MEANING, OBJECT.getDescriptor(), null, null).visitEnd();

    GeneratorAdapter getter = begin(ACC_PUBLIC, Method.getMethod("Object standsFor()"));
    getter.loadThis();
    getter.getField(self, MEANING, OBJECT);
    end(getter);

    GeneratorAdapter setter = begin(ACC_PUBLIC, Method.getMethod("void standFor(Object)"));
    setter.loadThis();
    setter.loadArg(0);
    setter.putField(self, MEANING, OBJECT);
    end(setter);

    GeneratorAdapter printer = begin(ACC_PUBLIC, Method.getMethod("String toString()"));
    printer.loadThis();
    printer.getField(self, MEANING, OBJECT);
    printer.push(self.getClassName());
    printer.invokeStatic(
        Type.getType(Objects.class), Method.getMethod("String toString(Object, String)"));
    end(printer);
  }

  /** A member's name in tables and answers, such as {@code View.getParent}. */
  private String member(String name) {
    String owner = self.getInternalName().replace(FrameworkJar.IMPLEMENTATION, "");
    return owner.substring(owner.lastIndexOf('/') + 1) + "." + name;
  }

  private GeneratorAdapter begin(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, cv);
  }

  private static void end(GeneratorAdapter code) {
    code.returnValue();
    code.endMethod();
  }
}
