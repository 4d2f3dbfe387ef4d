package org.toastspec.conformance.internal.tlc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tla2sany.semantic.ExprOrOpArgNode;
import tla2sany.semantic.OpDefNode;
import tlc2.TLCGlobals;
import tlc2.tool.ITool;
import tlc2.tool.TLCState;
import tlc2.tool.coverage.CostModel;
import tlc2.tool.impl.Tool;
import tlc2.util.Context;
import tlc2.value.impl.EvaluatingValue;
import tlc2.value.impl.StringValue;
import tlc2.value.impl.Value;

/**
 * Stands in TLC for a definition, and has TLC evaluate that once for each distinct set of values
 * that it reads. An evaluation depends on nothing else, so the result is the same. For one worker.
 */
public final class MemoizedDefinition extends EvaluatingValue {
  /** The system property that is true if TLC is the version whose insides this knows. */
  public static final String ALLOWED = "toastspec.memoize";

  private static final long serialVersionUID = 1;

  private final transient OpDefNode definition;
  private final transient Memo memo;

  private MemoizedDefinition(OpDefNode definition, Memo memo) {
    super(null, null, definition.getLevel());
    this.definition = definition;
    this.memo = memo;
  }

  /**
   * Replaces those of the running model's definitions that have one of these names. A mere tuple of
   * variables needs no memo, so any number of workers may share its replacement.
   */
  public static void install(Value names) {
    if (TLCGlobals.mainChecker == null) {
      return;
    }
    ITool tool = TLCGlobals.mainChecker.tool;
    Memo memo = new Memo();
    for (OpDefNode definition : tool.getRootModule().getOpDefs()) {
      // One that has a value already is a constant, or was replaced in the .cfg.
      if (names.member(new StringValue(definition.getName()))
          && definition.getToolObject(tool.getId()) == null) {
        Optional<VariableTuple> tuple = VariableTuple.of(definition);
        if (tuple.isPresent()) {
          definition.setToolObject(tool.getId(), tuple.get());
        } else if (TLCGlobals.getNumWorkers() == 1) {
          definition.setToolObject(tool.getId(), new MemoizedDefinition(definition, memo));
        }
      }
    }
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
    long call = ExportedValues.mix(definition.getUid());
    Context parameters = Context.Empty;
    for (int i = 0; i < args.length; i++) {
      Value argument = tool.eval(args[i], caller, now, next, control, costs);
      parameters = parameters.cons(definition.getParams()[i], argument);
      call = ExportedValues.mix(call * 31 + ExportedValues.hash(argument));
    }
    Value known = memo.recall(call, now, next);
    if (known != null) {
      return known;
    }
    List<Integer> reads = new ArrayList<>();
    Value result =
        tool.eval(
            definition.getBody(),
            parameters,
            new WatchedState(now, false, reads),
            next == null ? TLCState.Empty : new WatchedState(next, true, reads),
            control,
            costs);
    // TLC's functions and sets may be lazy. This makes them read all that they ever will.
    result.fingerPrint(0);
    memo.remember(call, reads, now, next, result);
    return result;
  }
}
