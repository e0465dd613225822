package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plenum.dictionary.Translated;
import org.plenum.facility.FacilityTemplate;
import org.plenum.facility.Job;
import org.plenum.facility.Span;
import org.plenum.facility.Spare;
import org.plenum.facility.SpareTemplate;
import org.plenum.facility.Warranty;
import org.plenum.formula.Formulas;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.xml.internal.DescriptionElement;
import org.plenum.xml.internal.JobElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.ServiceLifeElement;
import org.plenum.xml.internal.SpareElement;
import org.plenum.xml.internal.WarrantyElement;

/** Reads warranties, service lives, maintenance jobs and spare parts. */
record FacilityReader(XmlFile xml, Firms firms) {
    private static final String RULE = "facility";

    FacilityTemplate read(List<Object> children, Formulas formulas) {
        List<Job> jobs = new ArrayList<>();
        Set<String> jobNames = new HashSet<>();
        xml.each(RULE, children, JobElement.class, job -> jobs.add(job(job, jobNames)));
        List<SpareTemplate> spares = new ArrayList<>();
        Set<String> spareNames = new HashSet<>();
        xml.each(RULE, children, SpareElement.class, spare -> spares.add(spare(spare, spareNames, formulas)));
        FacilityTemplate read = new FacilityTemplate(
                warranty(children),
                xml.single(children, ServiceLifeElement.class, "serviceLife")
                        .flatMap(life -> xml.attempt(RULE, life, () -> onCalendar(life.getExpected()))),
                jobs,
                spares);
        // A table of a million products should not hold as many empty ones.
        return read.equals(FacilityTemplate.NONE) ? FacilityTemplate.NONE : read;
    }

    Optional<Warranty> warranty(List<?> children) {
        return xml.single(children, WarrantyElement.class, "warranty")
                .flatMap(warranty -> xml.attempt(
                        RULE,
                        warranty,
                        () -> new Warranty(
                                onCalendar(warranty.getParts()),
                                Optional.ofNullable(warranty.getLabour()).map(FacilityReader::onCalendar),
                                firms.named(warranty.getGuarantor()),
                                xml.translated(warranty.getDescription()))));
    }

    private Job job(JobElement job, Set<String> taken) {
        return new Job(
                XmlFile.constant(Job.Kind.class, job.getKind()),
                name("job", job.getNameOrDescription(), taken),
                xml.translated(XmlFile.all(job.getNameOrDescription(), DescriptionElement.class)),
                Optional.ofNullable(job.getEvery()).map(FacilityReader::onCalendar),
                Optional.ofNullable(job.getTakes()).map(Span::parse));
    }

    private SpareTemplate spare(SpareElement spare, Set<String> taken, Formulas formulas) {
        return new SpareTemplate(
                XmlFile.constant(Spare.Kind.class, spare.getKind()),
                name("spare", spare.getNameOrDescription(), taken),
                xml.translated(XmlFile.all(spare.getNameOrDescription(), DescriptionElement.class)),
                TextTemplate.compile(spare.getNumber(), xml.where(spare), formulas),
                firms.named(spare.getSupplier()),
                xml.where(spare));
    }

    private Translated name(String tag, List<?> children, Set<String> taken) {
        Translated name = xml.translated(XmlFile.all(children, NameElement.class));
        String english = name.in(Translated.ENGLISH);
        if (english.isEmpty()) {
            throw new InputException("a <" + tag + "> needs its <name>.");
        }
        if (!taken.add(Names.key(english))) {
            throw new InputException("there is a <" + tag + "> named '" + english + "' here already.");
        }
        return name;
    }

    /** Hours would mostly be meant as operating hours, of which no model knows. */
    private static Span onCalendar(String text) {
        Span span = Span.parse(text);
        if (span.step() == Span.Step.MINUTE) {
            throw new InputException("'" + text + "' cannot be counted on a calendar. Give days, weeks, months or "
                    + "years, and name operating hours in a <description>.");
        }
        return span;
    }
}
