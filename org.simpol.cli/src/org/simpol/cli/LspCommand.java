package org.simpol.cli;

import java.util.concurrent.Callable;
import org.simpol.cli.lsp.NetplanServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description = {
      "Serve the .netplan language to an editor.",
      "It speaks the Language Server Protocol on standard input and output. Let the editor start"
          + " it; docs/editors.md has the lines for Neovim and Helix."
    })
final class LspCommand implements Callable<Integer> {
  @Option(names = "--stdio", description = "Changes nothing; some editors always pass it.")
  boolean stdio;

  @Override
  public Integer call() {
    return NetplanServer.serve(System.in, System.out);
  }
}
