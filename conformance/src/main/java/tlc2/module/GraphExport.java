package tlc2.module;

import java.util.List;
import java.util.stream.Stream;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * The operators of GraphExport.tla. They write the state graph to the file that the system property
 * {@code toastspec.graph} names, or if it is unset do nothing.
 *
 * <p>A state is written once, as the hashes of its variables; a variable's value is written once,
 * however many states share it; a transition is four hashes.
 */
public final class GraphExport {
  /** Raise this with any change to what is written, so that older exports are not used. */
  public static final int VERSION = 1;

  /** Its hash, its length, and its ITF text. */
  public static final byte VALUE = 'V';

  /** Its hash, 1 if it is expanded, a count, the hash of the offer, and that many variables'. */
  public static final byte STATE = 'S';

  /** The hashes of the state, the action, the events and the next state. */
  public static final byte STEP = 'T';

  public static final byte END = 'E';
  public static final int LARGEST_ENTRY = 1 << 20;

  private GraphExport() {}

  /** All the classes that TLC needs for this. */
  public static List<Class<?>> classes() {
    return Stream.of(GraphExport.class, GraphWriter.class, ExportedValues.class)
        .flatMap(type -> Stream.of(type.getNestMembers()))
        .toList();
  }

  @SuppressWarnings("checkstyle:MethodName") // TLC finds an operator by its name.
  public static Value ExportState(Value state, Value offered, Value expanded) {
    GraphWriter.current()
        .ifPresent(writer -> writer.state((TupleValue) state, offered, ((BoolValue) expanded).val));
    return BoolValue.ValTrue;
  }

  @SuppressWarnings("checkstyle:MethodName")
  public static Value ExportStep(Value state, Value action, Value events, Value next) {
    GraphWriter.current()
        .ifPresent(writer -> writer.step((TupleValue) state, action, events, (TupleValue) next));
    return BoolValue.ValTrue;
  }
}
