package tlc2.module;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tlc2.value.impl.BoolValue;
import tlc2.value.impl.FcnRcdValue;
import tlc2.value.impl.IntValue;
import tlc2.value.impl.RecordValue;
import tlc2.value.impl.SetEnumValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;
import tlc2.value.impl.ValueVec;
import util.UniqueString;

/** Hashes TLC's values, and writes them as ITF. Equal values agree, however TLC holds them. */
final class ExportedValues {
  private static final long STRING = 1L << 40;
  private static final long BOOLEAN = 2L << 40;
  private static final long SET = 3L << 40;
  private static final long FUNCTION = 4L << 40;

  private ExportedValues() {}

  /** A bijection on 64 bits in which each bit of the input sways all of the output. */
  static long mix(long value) {
    long mixed = (value + 0x9E3779B97F4A7C15L) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 29)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 32);
  }

  static long hash(Value value) {
    if (value instanceof StringValue string) {
      return hash(string.val);
    }
    if (value instanceof IntValue number) {
      return mix(number.val);
    }
    if (value instanceof BoolValue truth) {
      return mix(BOOLEAN + (truth.val ? 1 : 0));
    }
    long sum = FUNCTION;
    if (value instanceof RecordValue record) {
      for (int i = 0; i < record.names.length; i++) {
        sum += entry(hash(record.names[i]), record.values[i]);
      }
    } else if (value instanceof TupleValue tuple) {
      for (int i = 0; i < tuple.elems.length; i++) {
        sum += entry(mix(i + 1L), tuple.elems[i]);
      }
    } else if (value.toFcnRcd() instanceof FcnRcdValue function) {
      for (int i = 0; i < function.values.length; i++) {
        sum +=
            entry(
                function.domain == null
                    ? mix((long) function.intv.low + i)
                    : hash(function.domain[i]),
                function.values[i]);
      }
    } else {
      sum = SET;
      ValueVec members = members(value);
      for (int i = 0; i < members.size(); i++) {
        sum += mix(hash(members.elementAt(i)));
      }
    }
    return mix(sum);
  }

  private static long hash(UniqueString string) {
    return mix(STRING + string.getTok());
  }

  private static long entry(long key, Value value) {
    return mix(key * 31 + mix(hash(value)));
  }

  private static ValueVec members(Value set) {
    SetEnumValue listed = (SetEnumValue) set.toSetEnum();
    listed.normalize();
    return listed.elems;
  }

  static String toItf(Value value) {
    if (value instanceof StringValue || value instanceof IntValue) {
      return value.toString();
    }
    if (value instanceof BoolValue truth) {
      return String.valueOf(truth.val);
    }
    if (value.toTuple() instanceof TupleValue tuple) {
      return Stream.of(tuple.elems)
          .map(ExportedValues::toItf)
          .collect(Collectors.joining(",", "[", "]"));
    }
    if (value.toRcd() instanceof RecordValue record) {
      return IntStream.range(0, record.names.length)
          .mapToObj(i -> "\"" + record.names[i] + "\":" + toItf(record.values[i]))
          .collect(Collectors.joining(",", "{", "}"));
    }
    ValueVec members = members(value);
    return IntStream.range(0, members.size())
        .mapToObj(i -> toItf(members.elementAt(i)))
        .collect(Collectors.joining(",", "{\"#set\":[", "]}"));
  }
}
