package org.toastspec.conformance.internal.tlc;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import tla2sany.semantic.OpDeclNode;
import tla2sany.semantic.SymbolNode;
import tlc2.tool.StateVec;
import tlc2.tool.TLCState;
import tlc2.value.IValue;
import util.UniqueString;

/** A state of TLC's that can only be read, and notes which variables are. */
final class WatchedState extends TLCState {
  private static final long serialVersionUID = 1;

  private final TLCState state;
  private final boolean primed;
  private final transient List<Integer> reads;
  private final BitSet noted = new BitSet();

  WatchedState(TLCState state, boolean primed, List<Integer> reads) {
    this.state = state;
    this.primed = primed;
    this.reads = reads;
  }

  @Override
  public IValue lookup(UniqueString name) {
    if (name.getVarLoc() >= 0 && !noted.get(name.getVarLoc())) {
      noted.set(name.getVarLoc());
      reads.add(Memo.read(name, primed));
    }
    return state.lookup(name);
  }

  @Override
  public String toString() {
    return state.toString();
  }

  @Override
  public TLCState bind(UniqueString name, IValue value) {
    throw onlyRead();
  }

  @Override
  public TLCState bind(SymbolNode name, IValue value) {
    throw onlyRead();
  }

  @Override
  public TLCState unbind(UniqueString name) {
    throw onlyRead();
  }

  @Override
  public boolean containsKey(UniqueString name) {
    throw onlyRead();
  }

  /** A lazy value keeps a copy, whose reads must be noted too. */
  @Override
  public TLCState copy() {
    return this;
  }

  @Override
  public TLCState deepCopy() {
    throw onlyRead();
  }

  @Override
  public StateVec addToVec(StateVec states) {
    throw onlyRead();
  }

  @Override
  public void deepNormalize() {
    throw onlyRead();
  }

  @Override
  public long fingerPrint() {
    throw onlyRead();
  }

  @Override
  public boolean allAssigned() {
    throw onlyRead();
  }

  @Override
  public Set<OpDeclNode> getUnassigned() {
    throw onlyRead();
  }

  @Override
  public TLCState createEmpty() {
    throw onlyRead();
  }

  @Override
  public String toString(TLCState last) {
    throw onlyRead();
  }

  private static UnsupportedOperationException onlyRead() {
    return new UnsupportedOperationException("a memoized definition may only read variables");
  }
}
