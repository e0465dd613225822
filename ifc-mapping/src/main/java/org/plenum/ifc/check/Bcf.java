package org.plenum.ifc.check;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.problem.Finding.Severity;

/** Writes findings in buildingSMART's BIM Collaboration Format 2.1: a zip with a folder for each topic. */
final class Bcf {
    private static final Pattern GLOBAL_ID = Pattern.compile("[0-9A-Za-z_$]{22}");
    private static final String VIEWPOINT = "viewpoint.bcfv";
    private static final double FIELD_OF_VIEW = 60;
    private static final double RISE = 0.2;
    private static final double NEAREST = 1.5;

    private final CheckReport report;
    private final String date;
    private final Map<String, Integer> repeats = new HashMap<>();

    Bcf(CheckReport report, Instant now) {
        this.report = report;
        this.date = now.truncatedTo(ChronoUnit.SECONDS).toString();
    }

    /** Leaves the stream open. */
    void write(OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        put(zip, "bcf.version", new Xml("Version").attribute("VersionId", "2.1").text("DetailedVersion", "2.1"));
        for (int i = 0; i < report.findings().size(); i++) {
            ModelFinding finding = report.findings().get(i);
            String topic = topicId(finding);
            String view = uuid(topic);
            zip.putNextEntry(new ZipEntry(topic + "/"));
            put(zip, topic + "/markup.bcf", markup(finding, i + 1, topic, view));
            put(zip, topic + "/" + VIEWPOINT, viewpoint(finding, view));
        }
        zip.finish();
    }

    /** A finding keeps its topic from run to run, so that a tool that imports both updates it. */
    private String topicId(ModelFinding finding) {
        String subject = finding.rule() + " " + finding.globalIds();
        return uuid(subject + repeats.merge(subject, 1, Integer::sum));
    }

    private Xml markup(ModelFinding finding, int number, String topic, String view) {
        Xml file = new Xml("File").text("Filename", report.model().replaceFirst(".*[/\\\\]", ""));
        if (GLOBAL_ID.matcher(report.project()).matches()) {
            file.attribute("IfcProject", report.project());
        }
        String kind = finding.rule().toString().replace('-', ' ');
        return new Xml("Markup")
                .add(new Xml("Header").add(file))
                .add(new Xml("Topic")
                        .attribute("Guid", topic)
                        .attribute("TopicType", finding.rule().severity() == Severity.ERROR ? "Error" : "Warning")
                        .attribute("TopicStatus", "Open")
                        .text("Title", finding.where() + ": " + kind)
                        .text("Index", number)
                        .text("Labels", finding.rule())
                        .text("CreationDate", date)
                        .text("CreationAuthor", "Plenum")
                        .text("Description", finding.message()))
                .add(new Xml("Viewpoints").attribute("Guid", view).text("Viewpoint", VIEWPOINT));
    }

    /** The camera stands before the product's front, a little above it. */
    private static Xml viewpoint(ModelFinding finding, String view) {
        Bounds region = finding.region();
        Frame product = finding.product().position();
        Vector front = Math.abs(product.yAxis().z()) < 0.9 ? product.yAxis() : product.xAxis();
        Vector back = new Vector(front.x(), front.y(), 0)
                .normalised()
                .plus(Vector.Z.times(RISE))
                .normalised();
        Vector eye = region.min()
                .plus(region.max())
                .times(0.5)
                .plus(back.times(Math.max(NEAREST, region.size().length())));

        Xml components = new Xml("Components");
        List<Xml> selected = finding.globalIds().stream()
                .filter(GLOBAL_ID.asMatchPredicate())
                .distinct()
                .map(globalId -> new Xml("Component").attribute("IfcGuid", globalId))
                .toList();
        if (!selected.isEmpty()) {
            Xml selection = new Xml("Selection");
            selected.forEach(selection::add);
            components.add(selection);
        }
        return new Xml("VisualizationInfo")
                .attribute("Guid", view)
                .add(components.add(new Xml("Visibility").attribute("DefaultVisibility", "true")))
                .add(new Xml("PerspectiveCamera")
                        .add(vector("CameraViewPoint", eye))
                        .add(vector("CameraDirection", back.times(-1)))
                        .add(vector(
                                "CameraUpVector",
                                Vector.Z.minus(back.times(back.z())).normalised()))
                        .text("FieldOfView", FIELD_OF_VIEW));
    }

    private static Xml vector(String name, Vector vector) {
        return new Xml(name).text("X", vector.x()).text("Y", vector.y()).text("Z", vector.z());
    }

    private static String uuid(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private static void put(ZipOutputStream zip, String name, Xml content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(content.document());
    }
}
