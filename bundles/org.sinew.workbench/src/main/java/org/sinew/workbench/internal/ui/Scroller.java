package org.sinew.workbench.internal.ui;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A column of controls that wrap to its width, and scroll when they are too many. */
public final class Scroller {
    private final ScrolledComposite frame;
    private final Composite content;

    public Scroller(Composite parent, int margin) {
        frame = new ScrolledComposite(parent, SWT.V_SCROLL);
        content = new Composite(frame, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(margin, margin).spacing(4, 4).applyTo(content);
        frame.setContent(content);
        frame.setExpandHorizontal(true);
        frame.setExpandVertical(true);
        frame.setShowFocusedControl(true);
        frame.addListener(SWT.Resize, event -> reflow());
    }

    public Composite content() {
        return content;
    }

    public void refill(Consumer<Composite> filling) {
        Stream.of(content.getChildren()).forEach(Control::dispose);
        filling.accept(content);
        reflow();
    }

    public void reflow() {
        frame.setMinHeight(content.computeSize(Math.max(100, frame.getClientArea().width), SWT.DEFAULT, true).y);
        content.layout(true, true);
    }
}
