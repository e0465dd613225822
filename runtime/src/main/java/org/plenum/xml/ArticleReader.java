package org.plenum.xml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glassfish.jaxb.core.Locatable;
import org.plenum.catalogue.ArticleTemplate;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.DocumentTemplate;
import org.plenum.formula.Formulas;
import org.plenum.formula.TextTemplate;
import org.plenum.xml.internal.ArticleElement;
import org.plenum.xml.internal.DocumentElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.OtherNumberElement;

/** Reads the articles and the documents of a product or of an accessory. */
record ArticleReader(XmlFile xml, Formulas formulas) {

    List<ArticleTemplate> articles(List<Object> children) {
        List<ArticleTemplate> articles = new ArrayList<>();
        xml.each("article", children, ArticleElement.class, article -> articles.add(article(article)));
        return articles;
    }

    List<DocumentTemplate> documents(List<Object> children) {
        List<DocumentTemplate> documents = new ArrayList<>();
        xml.each(
                "media",
                children,
                DocumentElement.class,
                document -> documents.add(new DocumentTemplate(
                        XmlFile.constant(Document.Kind.class, document.getKind()),
                        template(document.getFile(), document),
                        xml.translated(document.getName()),
                        Optional.ofNullable(document.getLang()),
                        xml.where(document))));
        return documents;
    }

    private ArticleTemplate article(ArticleElement article) {
        List<Object> children = article.getNameOrOtherNumber();
        Map<String, TextTemplate> others = new LinkedHashMap<>();
        xml.each(
                "article",
                children,
                OtherNumberElement.class,
                other -> others.put(other.getScheme(), template(other.getNumber(), other)));
        return new ArticleTemplate(
                // A faulty number must not hide the faults of the GTIN.
                xml.attempt("article", article, () -> template(article.getNumber(), article))
                        .orElseGet(() -> new TextTemplate(List.of(new TextTemplate.Literal(article.getNumber())))),
                Optional.ofNullable(article.getGtin()).map(gtin -> template(gtin, article)),
                xml.translated(XmlFile.all(children, NameElement.class)),
                others,
                xml.where(article));
    }

    private TextTemplate template(String text, Locatable element) {
        return TextTemplate.compile(text, xml.where(element), formulas);
    }
}
