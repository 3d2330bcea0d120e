package org.sinew.workbench.internal.shell;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MDynamicMenuContribution;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuSeparator;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBarSeparator;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.sinew.workbench.internal.desk.Desk;
import org.sinew.workbench.internal.ui.Pages;
import org.sinew.workbench.internal.ui.Widgets;

/** Puts actions into Eclipse's model: for each a command, a handler, its keys, a menu item and perhaps a tool. */
public final class Menus {
    private final MApplication application;
    private final EModelService models;
    private final Desk desk;
    private final Frame frame;
    private final MTrimmedWindow window;

    Menus(MApplication application, EModelService models, Desk desk, Frame frame) {
        this.application = application;
        this.models = models;
        this.desk = desk;
        this.frame = frame;
        window = (MTrimmedWindow) application.getChildren().get(0);
    }

    static String title(Pages.Page page) {
        return page.name().charAt(0) + page.name().substring(1).toLowerCase(Locale.ROOT);
    }

    void install(Map<String, List<List<Action>>> menus) {
        MToolBar tools = (MToolBar) models.find("tools", window);
        menus.forEach((name, groups) -> {
            MMenu menu = models.createModelElement(MMenu.class);
            menu.setLabel("&" + name);
            for (List<Action> group : groups) {
                if (!menu.getChildren().isEmpty()) {
                    menu.getChildren().add(models.createModelElement(MMenuSeparator.class));
                }
                if (!tools.getChildren().isEmpty()
                        && group.stream().anyMatch(action -> !action.icon().isEmpty())) {
                    tools.getChildren().add(models.createModelElement(MToolBarSeparator.class));
                }
                group.forEach(action -> add(action, menu, tools));
            }
            window.getMainMenu().getChildren().add(menu);
        });
        MMenu recent = models.createModelElement(MMenu.class);
        recent.setLabel("Open recent");
        MDynamicMenuContribution files = models.createModelElement(MDynamicMenuContribution.class);
        files.setContributionURI(Frame.contribution(RecentMenu.class));
        recent.getChildren().add(files);
        ((MMenu) window.getMainMenu().getChildren().get(0)).getChildren().add(2, recent);
    }

    private void add(Action action, MMenu menu, MToolBar tools) {
        MCommand command = models.createModelElement(MCommand.class);
        command.setElementId(
                "org.sinew." + action.label().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""));
        command.setCommandName(action.label());
        application.getCommands().add(command);
        MHandler handler = models.createModelElement(MHandler.class);
        handler.setCommand(command);
        handler.setObject(new Handler(action, desk, frame));
        application.getHandlers().add(handler);
        for (String keys : action.keys()) {
            MKeyBinding binding = models.createModelElement(MKeyBinding.class);
            binding.setKeySequence(keys);
            binding.setCommand(command);
            application.getBindingTables().get(0).getBindings().add(binding);
        }
        MHandledMenuItem item = models.createModelElement(MHandledMenuItem.class);
        item.setLabel(action.label());
        item.setCommand(command);
        menu.getChildren().add(item);
        if (!action.icon().isEmpty()) {
            MHandledToolItem tool = models.createModelElement(MHandledToolItem.class);
            tool.setIconURI(Launch.icon(action.icon()));
            tool.setTooltip(action.label());
            tool.setCommand(command);
            tools.getChildren().add(tool);
        }
    }

    /** Eclipse finds its methods by their annotations. */
    public static final class Handler {
        private final Action action;
        private final Desk desk;
        private final Frame frame;

        Handler(Action action, Desk desk, Frame frame) {
            this.action = action;
            this.desk = desk;
            this.frame = frame;
        }

        @CanExecute
        public boolean canExecute() {
            return action.enabled().getAsBoolean();
        }

        @Execute
        public void execute() {
            desk.committing().ring();
            Widgets.attempt(frame.shell(), action.deed());
        }
    }
}
