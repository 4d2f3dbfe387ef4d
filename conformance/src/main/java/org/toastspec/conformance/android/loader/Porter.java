package org.toastspec.conformance.android.loader;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** The only two changes that a real class undergoes. Neither touches its logic. */
final class Porter extends ClassVisitor {
  private static final String ARRAYCOPY = "(Ljava/lang/Object;ILjava/lang/Object;II)V";

  private Porter(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  static byte[] port(byte[] original) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(original).accept(new Porter(writer), 0);
    return writer.toByteArray();
  }

  /** Android 16 and 17 are marked as Java 21, but the code that we reach needs nothing of it. */
  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    super.visit(
        Math.min(version & 0xFFFF, Opcodes.V17), access, name, signature, parent, interfaces);
  }

  /** Android has a {@code System.arraycopy} for each type of array; the JDK has one for all. */
  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitMethodInsn(
          int opcode, String owner, String method, String type, boolean isInterface) {
        boolean copies = owner.equals("java/lang/System") && method.equals("arraycopy");
        super.visitMethodInsn(opcode, owner, method, copies ? ARRAYCOPY : type, isInterface);
      }
    };
  }
}
