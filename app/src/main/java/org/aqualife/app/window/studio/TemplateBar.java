package org.aqualife.app.window.studio;

import static org.aqualife.app.window.studio.StudioViewModel.TEXTS;

import java.awt.Rectangle;
import java.io.File;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.stage.FileChooser;
import org.aqualife.app.window.shell.CopiedPixelImage;
import org.aqualife.imaging.fish.Outline;

/** The ways to start a fish: a template, an empty page, or a picture from a file. */
final class TemplateBar extends HBox {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");
    private static final int THUMBNAIL_WIDTH = 144;
    private static final int THUMBNAIL_HEIGHT = 108;

    TemplateBar(StudioViewModel model) {
        getStyleClass().add("templates");
        for (Template template : Template.values()) {
            Button button = template == Template.FREE ? Toolbox.action("free", () -> {}) : thumbnail(template);
            button.setOnAction(event -> model.choose(template));
            model.revision.subscribe(any ->
                    button.pseudoClassStateChanged(SELECTED, model.sketch().template() == template));
            add(button);
        }
        add(Toolbox.action("import", () -> chooseFile(model)));
    }

    private void add(Button button) {
        button.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        setHgrow(button, Priority.ALWAYS);
        getChildren().add(button);
    }

    private static Button thumbnail(Template template) {
        Outline outline = template.outline(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT);
        outline.shape().lay(outline.lines(), new Rectangle(THUMBNAIL_WIDTH, THUMBNAIL_HEIGHT));
        ImageView picture = new ImageView();
        picture.setPreserveRatio(true);
        Button button = new Button(null, picture);
        button.fontProperty().subscribe(font -> {
            picture.setFitHeight(3.7 * font.getSize());
            picture.setImage(new CopiedPixelImage(outline.shape().fitted(THUMBNAIL_WIDTH, 2 * picture.getFitHeight())));
        });
        button.setId(Toolbox.key("template", template));
        button.setAccessibleText(TEXTS.get(button.getId()));
        return button;
    }

    private void chooseFile(StudioViewModel model) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(TEXTS.get("chooser"));
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter(
                        TEXTS.get("pictures"), "*.png", "*.jpg", "*.jpeg", "*.PNG", "*.JPG", "*.JPEG"));
        File file = chooser.showOpenDialog(getScene().getWindow());
        if (file != null) {
            model.importPicture(file.toPath());
        }
    }
}
