package org.simpol.dsl.lsp;

import com.google.common.util.concurrent.Futures;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.util.Modules;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.apache.log4j.spi.Filter;
import org.apache.log4j.spi.LoggingEvent;
import org.apache.log4j.spi.ThrowableInformation;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.xtext.ide.server.ILanguageServerShutdownAndExitHandler;
import org.eclipse.xtext.ide.server.LanguageServerImpl;
import org.eclipse.xtext.ide.server.ServerModule;
import org.eclipse.xtext.ide.server.WorkspaceManager;
import org.eclipse.xtext.resource.IResourceServiceProvider;
import org.eclipse.xtext.resource.impl.ResourceServiceProviderRegistryImpl;
import org.simpol.dsl.ide.NetplanDocument;

/** Runs the language server for one editor. */
public final class NetplanServer {
  private final ExecutorService threads =
      Executors.newCachedThreadPool(new ThreadFactoryBuilder().setDaemon(true).build());
  private final Ending ending = new Ending();

  /** The protocol's exit code: 0 if the editor asked for a shutdown first. */
  private static final class Ending implements ILanguageServerShutdownAndExitHandler {
    private final CompletableFuture<Integer> code = new CompletableFuture<>();
    private volatile boolean shutDown;

    @Override
    public void shutdown() {
      shutDown = true;
    }

    @Override
    public void exit() {
      code.complete(shutDown ? 0 : 1);
    }
  }

  private NetplanServer() {}

  /** Speaks the protocol until the editor says to exit or hangs up, and returns the exit code. */
  public static int serve(InputStream in, OutputStream out) {
    logToStandardError();
    return new NetplanServer().run(in, out);
  }

  /**
   * Xtext logs to standard output, where the protocol runs, and logs a refused request as a fault.
   */
  private static void logToStandardError() {
    ConsoleAppender log = new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR);
    log.addFilter(
        new Filter() {
          @Override
          public int decide(LoggingEvent event) {
            ThrowableInformation cause = event.getThrowableInformation();
            return cause != null && cause.getThrowable() instanceof ResponseErrorException
                ? DENY
                : NEUTRAL;
          }
        });
    Logger.getRootLogger().removeAllAppenders();
    Logger.getRootLogger().addAppender(log);
  }

  private int run(InputStream in, OutputStream out) {
    threads.execute(NetplanDocument::warmUp);
    Injector injector =
        Guice.createInjector(Modules.override(new ServerModule()).with(this::configure));
    LanguageServerImpl server = injector.getInstance(LanguageServerImpl.class);
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, null);
    server.connect(launcher.getRemoteProxy());
    Future<Void> listening = launcher.startListening();
    threads.execute(
        () -> {
          try {
            Futures.getUnchecked(listening);
          } finally {
            ending.exit();
          }
        });
    int code = ending.code.join();
    injector.getInstance(OpenFiles.class).stop();
    server.getRequestManager().shutdown();
    return code;
  }

  private void configure(Binder binder) {
    IResourceServiceProvider.Registry languages = new ResourceServiceProviderRegistryImpl();
    // Whatever an editor sends here is a .netplan, though it may not have that name yet.
    languages.getExtensionToFactoryMap().put("*", new IdeServices());
    binder.bind(IResourceServiceProvider.Registry.class).toInstance(languages);
    binder.bind(WorkspaceManager.class).to(OpenFiles.class);
    binder.bind(ExecutorService.class).toInstance(threads);
    binder.bind(ILanguageServerShutdownAndExitHandler.class).toInstance(ending);
  }
}
