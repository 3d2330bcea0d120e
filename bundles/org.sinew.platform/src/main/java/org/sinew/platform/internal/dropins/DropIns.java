package org.sinew.platform.internal.dropins;

import java.io.Closeable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.sinew.api.PlugIns;

/**
 * Follows folders of plug-ins.
 *
 * <p>This is not Felix File Install, which tells only a log what became of a jar, in the resolver's words, and does not
 * look at whether its components could be made. Finding that out is most of the work here, and what File Install would
 * save is a short loop, at the price of another bundle to start in every command.
 */
@Component
public final class DropIns implements PlugIns {
    /**
     * Polling works for a folder that is not there yet, on network drives, and on macOS, where WatchService is slow.
     */
    private static final Duration POLL = Duration.ofMillis(100);

    private final BundleContext context;
    private final ServiceComponentRuntime runtime;
    private volatile boolean active = true;

    @Activate
    public DropIns(BundleContext context, @Reference ServiceComponentRuntime runtime) {
        this.context = context;
        this.runtime = runtime;
    }

    /** The framework is going down and takes the plug-ins with it. */
    @Deactivate
    void deactivate() {
        active = false;
    }

    /** Closing the result also uninstalls the folder's plug-ins, without reporting them. */
    @Override
    public Closeable watch(Path folder, Consumer<Change> changes) {
        Watch watch = new Watch(new Folder(folder, changes), changes);
        watch.look();
        Thread thread = new Thread(watch::follow, "sinew-dropins");
        thread.setDaemon(true);
        thread.start();
        return watch;
    }

    private final class Watch implements Closeable {
        private final Folder folder;
        private final Consumer<Change> changes;
        private final CountDownLatch open = new CountDownLatch(1);
        /** Made for the first jar, so that an empty folder loads no more classes. */
        private @Nullable Installation installation;

        Watch(Folder folder, Consumer<Change> changes) {
            this.folder = folder;
            this.changes = changes;
        }

        void follow() {
            try {
                while (!open.await(POLL.toMillis(), TimeUnit.MILLISECONDS) && active) {
                    lookAndCarryOn();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }

        private void lookAndCarryOn() {
            try {
                look();
            } catch (RuntimeException e) {
                if (active) {
                    Thread.currentThread().getUncaughtExceptionHandler().uncaughtException(Thread.currentThread(), e);
                }
            }
        }

        synchronized void look() {
            if (open.getCount() == 0) {
                return;
            }
            Folder.News news = folder.look();
            if (!news.gone().isEmpty() || !news.arrived().isEmpty()) {
                if (installation == null) {
                    installation = new Installation(context, runtime);
                }
                installation.apply(news).forEach(changes);
            }
        }

        @Override
        public synchronized void close() {
            open.countDown();
            if (installation != null && active) {
                installation.clear();
            }
            installation = null;
        }
    }
}
