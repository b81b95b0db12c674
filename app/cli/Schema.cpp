#include "app/cli/Schema.h"

#include "core/base/Files.h"
#include "core/base/Format.h"
#include "core/base/Tr.h"
#include "core/studies/Studies.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace fcas::cli {
namespace {

/// The definitions of all the files share one list, so each has a prefix, which is the name of its file.
/// STUDY in a file stands for the command.
QJsonObject schemaFile(const QString& name, const QString& command = {})
{
    static const QRegularExpression ownDefinition(R"(#/\$defs/(?=[\w-]+"))");
    QString text = QString::fromUtf8(openFile(":/schemas/" + name + ".json")->readAll());
    text.replace(ownDefinition, "#/$defs/" + name + '.').replace("STUDY", command);
    return QJsonDocument::fromJson(text.toUtf8()).object();
}

QJsonObject referenceTo(const QString& definition)
{
    return {{"$ref", "#/$defs/" + definition}};
}

/// An object that has the keys of both.
QJsonObject withKeysOf(const QJsonValue& common, const QJsonValue& own)
{
    QJsonObject properties = common["properties"].toObject();
    const QJsonObject added = own["properties"].toObject();
    for (auto each = added.begin(); each != added.end(); ++each)
        properties[each.key()] = each.value();
    QJsonArray required = common["required"].toArray();
    for (const QJsonValue key : own["required"].toArray())
        required.append(key);
    return {{"type", "object"}, {"properties", properties}, {"required", required}};
}

class SchemaBuilder {
public:
    SchemaBuilder() { addDefinitions("common", m_common); }

    /// Each of these gives the forms that the command's output can take.
    QJsonArray addStudy(const QString& command)
    {
        const QJsonObject own = schemaFile(command);
        addDefinitions(command, own);
        const QJsonObject shared = schemaFile("study", command);
        m_definitions[command + ".run"] = shared["run"];
        m_definitions[command + ".one"] = withKeysOf(shared["result"], own["one"]);
        // A study may answer in another form for another kind of input.
        if (own.contains("other")) {
            m_definitions[command + ".usual"] = QJsonValue(m_definitions[command + ".one"]);
            m_definitions[command + ".other"] = withKeysOf(shared["result"], own["other"]);
            m_definitions[command + ".one"] = QJsonObject{
                {"anyOf", QJsonArray{referenceTo(command + ".usual"), referenceTo(command + ".other")}}};
        }
        m_definitions[command + ".many"] =
            withKeysOf(withKeysOf(shared["result"], shared["many"]), own["many"]);
        return {referenceTo(command + ".one"), referenceTo(command + ".many")};
    }

    QJsonArray addEveryStudy()
    {
        QJsonArray forms;
        for (const Study& study : allStudies()) {
            for (const QJsonValue form : addStudy(study.command))
                forms.append(form);
        }
        return forms;
    }

    QJsonArray addRun()
    {
        m_definitions["run.result"] = QJsonObject{{"anyOf", addEveryStudy()}};
        return addWhole("run");
    }

    QJsonArray addWhole(const QString& command)
    {
        m_definitions[command] = schemaFile(command);
        return {referenceTo(command)};
    }

    QJsonObject finish(const QString& title, QJsonArray forms) const
    {
        forms.append(referenceTo("common.failure"));
        return {{"$schema", "https://json-schema.org/draft/2020-12/schema"},
                {"title", title},
                {"description", m_common["description"]},
                {"anyOf", forms},
                {"$defs", m_definitions}};
    }

private:
    void addDefinitions(const QString& name, const QJsonObject& file)
    {
        const QJsonObject own = file["$defs"].toObject();
        for (auto each = own.begin(); each != own.end(); ++each)
            m_definitions[name + '.' + each.key()] = each.value();
    }

    const QJsonObject m_common = schemaFile("common");
    QJsonObject m_definitions;
};

} // namespace

QJsonObject schemaOf(const QString& command)
{
    SchemaBuilder builder;
    QJsonArray forms;
    if (findStudy(command) != nullptr) {
        forms = builder.addStudy(command);
    } else if (command == "run") {
        forms = builder.addRun();
    } else if (command == "report") {
        forms = builder.addWhole("report");
    } else if (command.isEmpty()) {
        forms = {builder.addRun().first(), builder.addWhole("report").first(), referenceTo("run.result")};
    } else {
        throw UsageError(Tr::tr("There is no command called %1.").arg(format::quoted(command)));
    }
    return builder.finish(QString("fcas %1 --json").arg(command.isEmpty() ? "COMMAND" : command), forms);
}

} // namespace fcas::cli
