package org.simpol.dsl.ide;

/** The kinds of text that an editor colours. */
public enum Style {
  KEYWORD,
  NODE,
  LINK,
  /** That of the network, a demand, a risk group or a policy. */
  NAME,
  TAG,
  NUMBER,
  UNIT,
  STRING,
  COMMENT
}
