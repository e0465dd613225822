The libraries in lib/, with the licences that their poms name. See also docs/installing.md.

<#list dependencyMap as each>
<#assign library = each.getKey()>
${library.groupId}:${library.artifactId}:${library.version} | ${each.getValue()?sort?join(", ")} | ${library.url!""}
</#list>
