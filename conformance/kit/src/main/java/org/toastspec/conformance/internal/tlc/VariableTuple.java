package org.toastspec.conformance.internal.tlc;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import tla2sany.semantic.ASTConstants;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpApplNode;
import tla2sany.semantic.OpDefNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.EvaluatingValue;
import tlc2.value.impl.TupleValue;
import tlc2.value.impl.Value;

/**
 * Stands in TLC for a definition that only nests variables in tuples, as a view does, and reads
 * them straight from the state. The export needs two views for each transition.
 */
final class VariableTuple extends EvaluatingValue {
  private static final long serialVersionUID = 1;

  private final transient Function<TLCState, Value> reader;

  private VariableTuple(Function<TLCState, Value> reader, int level) {
    super(null, null, level);
    this.reader = reader;
  }

  /** Empty if the definition does anything else. */
  static Optional<VariableTuple> of(OpDefNode definition) {
    return readerOf(definition.getBody())
        .map(reader -> new VariableTuple(reader, definition.getLevel()));
  }

  private static Optional<Function<TLCState, Value>> readerOf(ExprOrOpArgNode expression) {
    if (!(expression instanceof OpApplNode use)) {
      return Optional.empty();
    }
    SymbolNode symbol = use.getOperator();
    if (symbol.getKind() == ASTConstants.VariableDeclKind) {
      return Optional.of(state -> (Value) state.lookup(symbol.getName()));
    }
    if (symbol instanceof OpDefNode definition && definition.getArity() == 0) {
      return readerOf(definition.getBody());
    }
    List<Function<TLCState, Value>> members =
        Stream.of(use.getArgs()).flatMap(member -> readerOf(member).stream()).toList();
    return symbol.getName().equals(ASTConstants.OP_tup) && members.size() == use.getArgs().length
        ? Optional.of(state -> tuple(members, state))
        : Optional.empty();
  }

  private static Value tuple(List<Function<TLCState, Value>> members, TLCState state) {
    Value[] values = new Value[members.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = members.get(i).apply(state);
    }
    return new TupleValue(values);
  }

  @Override
  public Value eval(
      Tool tool,
      ExprOrOpArgNode[] args,
      Context caller,
      TLCState now,
      TLCState next,
      int control,
      CostModel costs) {
    return reader.apply(now);
  }
}
