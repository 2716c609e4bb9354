using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Analyzers;

/// <summary>Each has a section in docs/diagnostics.md, and the package lists it in <c>WarningsNotAsErrors</c>.</summary>
internal static class Warnings
{
    private const string Category = "Base64Gen";
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;

    public static readonly DiagnosticDescriptor JsonContext = new(
        "B64G030", "JSON context lacks the converter", "{0}", Category, Warning, true, customTags: WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor RequestDelegate =
        new("B64G031", "Id is not bound from a URL", "{0}", Category, Warning, true);

    public static readonly DiagnosticDescriptor Configuration =
        new("B64G032", "Id is not bound from configuration", "{0}", Category, Warning, true);

    public static string Names(IEnumerable<ITypeSymbol> ids) =>
        string.Join(", ", ids.Select(id => $"'{id.Name}'").Distinct().OrderBy(name => name, StringComparer.Ordinal));
}
