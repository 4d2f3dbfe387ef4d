package org.toastspec.android.internal.loader;

import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Method;

/** What a method's real code needs to run on JDK 17, among stubs. None of it touches its logic. */
final class CodeAdapter extends MethodVisitor {
  private static final String ARRAYCOPY = "(Ljava/lang/Object;ILjava/lang/Object;II)V";
  private static final Method READ = Method.getMethod("Object read(Object, Class, String)");

  private final FrameworkJar jar;
  private final ClassTable table;

  CodeAdapter(FrameworkJar jar, ClassTable table, MethodVisitor next) {
    super(Opcodes.ASM9, next);
    this.jar = jar;
    this.table = table;
  }

  /** Android has a {@code System.arraycopy} for each type of array; the JDK has one for all. */
  @Override
  public void visitMethodInsn(
      int opcode, String owner, String method, String type, boolean isInterface) {
    boolean copies = owner.equals("java/lang/System") && method.equals("arraycopy");
    super.visitMethodInsn(opcode, onJdk17(owner), method, copies ? ARRAYCOPY : type, isInterface);
  }

  @Override
  public void visitTypeInsn(int opcode, String type) {
    super.visitTypeInsn(opcode, onJdk17(type));
  }

  private static String onJdk17(String type) {
    return type.equals("java/lang/MatchException") ? "java/lang/IllegalStateException" : type;
  }

  /** No constructor has filled a stub's fields, so where stubs are lenient they give defaults. */
  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    Type type = Type.getType(descriptor);
    boolean readsObject =
        (opcode == Opcodes.GETFIELD || opcode == Opcodes.GETSTATIC) && type.getSort() >= Type.ARRAY;
    if (!table.isLenient() || !readsObject || table.isReal(jar, owner)) {
      super.visitFieldInsn(opcode, owner, name, descriptor);
      return;
    }
    if (opcode == Opcodes.GETSTATIC) {
      visitInsn(Opcodes.ACONST_NULL);
    }
    visitLdcInsn(Type.getObjectType(owner));
    visitLdcInsn(name);
    visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(LenientFramework.class),
        READ.getName(),
        READ.getDescriptor(),
        false);
    visitTypeInsn(Opcodes.CHECKCAST, type.getInternalName());
  }
}
