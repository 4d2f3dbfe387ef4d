package org.toastspec.conformance.internal.tlc;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tla2sany.semantic.OpDeclNode;
import tlc2.tool.TLCState;
import tlc2.value.IValue;
import tlc2.value.impl.Value;
import util.UniqueString;

/**
 * The results of one run's evaluations, by the values that they read. It is a decision tree in a
 * table of fixed size: a key is the hash of the call and of all that it has read so far, and its
 * entry is the result, or what to read next. An entry that is overwritten is only computed again.
 */
final class Memo {
  private static final int SIZE = 1 << 18;

  private final long[] keys = new long[SIZE];
  private final @Nullable Object[] entries = new Object[SIZE];
  private final UniqueString[] variables =
      Stream.of(TLCState.vars).map(OpDeclNode::getName).toArray(UniqueString[]::new);

  /** Each variable's last two values and their hashes, since a step leaves most as they are. */
  private final @Nullable IValue[] recent = new IValue[variables.length * 2];

  private final long[] recentHashes = new long[recent.length];

  /** The number that stands for a read of a variable. */
  static int read(UniqueString variable, boolean primed) {
    return variable.getVarLoc() * 2 + (primed ? 1 : 0);
  }

  @Nullable Value recall(long call, TLCState now, TLCState next) {
    long key = call;
    while (keys[slotOf(key)] == key) {
      if (!(entries[slotOf(key)] instanceof Integer read)) {
        return (Value) entries[slotOf(key)];
      }
      key = extended(key, read, now, next);
    }
    return null;
  }

  void remember(long call, List<Integer> reads, TLCState now, TLCState next, Value result) {
    long key = call;
    for (Integer read : reads) {
      put(key, read);
      key = extended(key, read, now, next);
    }
    put(key, result);
  }

  private void put(long key, Object entry) {
    keys[slotOf(key)] = key;
    entries[slotOf(key)] = entry;
  }

  private static int slotOf(long key) {
    return (int) key & (SIZE - 1);
  }

  private long extended(long key, int read, TLCState now, TLCState next) {
    IValue value = (read % 2 == 0 ? now : next).lookup(variables[read / 2]);
    return ExportedValues.mix((key + read) * 31 + (value == null ? 0 : hash(read & ~1, value)));
  }

  @SuppressWarnings("ReferenceEquality")
  private long hash(int place, IValue value) {
    if (recent[place + 1] == value) {
      return recentHashes[place + 1];
    }
    if (recent[place] != value) {
      recent[place + 1] = recent[place];
      recentHashes[place + 1] = recentHashes[place];
      recent[place] = value;
      recentHashes[place] = ExportedValues.hash((Value) value);
    }
    return recentHashes[place];
  }
}
