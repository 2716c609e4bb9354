using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Base64Gen.Generators.Analyzers;

/// <summary>
/// A context writes an id as an object if it cannot see the id's converter. The cure depends on whose options it runs under: its
/// own take the converters that its attribute lists, and any others, such as ASP.NET Core's, only those that code adds to them.
/// </summary>
internal sealed class JsonContextCheck
{
    private readonly ConcurrentBag<ITypeSymbol> _declared = [];
    private readonly ConcurrentBag<ITypeSymbol> _usedWithOwnOptions = [];
    private readonly ConcurrentBag<ITypeSymbol> _lendingOwnOptions = [];
    private readonly ConcurrentBag<IOperation> _usesWithOtherOptions = [];
    private readonly ConcurrentBag<ITypeSymbol> _createdConverters = [];

    public static void Register(CompilationStartAnalysisContext start)
    {
        // The library has no converters on .NET Standard.
        if (start.Compilation.GetTypesByMetadataName("Base64Gen.EncodedIdJsonConverter").IsEmpty)
            return;

        var check = new JsonContextCheck();
        start.RegisterSymbolAction(context => check.NoteType((ITypeSymbol)context.Symbol), SymbolKind.NamedType);
        start.RegisterOperationAction(context => check.NoteCreation(context.Operation), OperationKind.ObjectCreation);
        start.RegisterOperationAction(context => check.NoteProperty(context.Operation), OperationKind.PropertyReference);
        start.RegisterCompilationEndAction(check.Report);
    }

    private void NoteType(ITypeSymbol type)
    {
        if (type.IsContext())
            _declared.Add(type);
    }

    private void NoteCreation(IOperation creation)
    {
        if (creation.Type.IsConverter())
            _createdConverters.Add(creation.Type!);
        else if (creation.Type.IsContext())
            _usesWithOtherOptions.Add(creation);
    }

    private void NoteProperty(IOperation use)
    {
        if (use is not IPropertyReferenceOperation { Property: { IsStatic: true, Name: "Default" } } || !use.Type.IsContext())
            return;

        if (use.Parent is IConversionOperation { Type.Name: "IJsonTypeInfoResolver" })
            _usesWithOtherOptions.Add(use);
        else
            _usedWithOwnOptions.Add(use.Type!);

        if (use.Parent is IPropertyReferenceOperation { Property.Name: "Options" })
            _lendingOwnOptions.Add(use.Type!);
    }

    private void Report(CompilationAnalysisContext end)
    {
        foreach (IOperation use in _usesWithOtherOptions)
        {
            ITypeSymbol context = use.Type!;
            IEnumerable<ITypeSymbol> copied = _lendingOwnOptions.SelectMany(JsonContexts.ListedConverters);
            const string Cure = "add this to the options that use it here: options.Converters.Add(new EncodedIdJsonConverter());";
            Report(end, context, [.. _createdConverters, .. copied], use.Syntax.GetLocation(), Cure);
        }

        foreach (ITypeSymbol context in _declared.Where(MayRunWithOwnOptions))
        {
            const string Converters = "Converters = [typeof(EncodedIdJsonConverter)]";
            string cure = JsonContexts.OptionsOf(context) is null
                ? $"add [JsonSourceGenerationOptions({Converters})] to the context"
                : $"add the converter to its [JsonSourceGenerationOptions], as in {Converters}";
            Report(end, context, JsonContexts.ListedConverters(context), context.Locations[0], cure);
        }
    }

    /// <summary>A context that this project does not use at all is there for another one.</summary>
    private bool MayRunWithOwnOptions(ITypeSymbol context) =>
        _usedWithOwnOptions.Any(context.IsSameAs) || !_usesWithOtherOptions.Any(use => context.IsSameAs(use.Type));

    private static void Report(CompilationAnalysisContext end, ITypeSymbol context, ITypeSymbol[] converters, Location place, string cure)
    {
        List<ITypeSymbol> ids = JsonContexts.IdsWithoutConverter(context, end.Compilation);
        ids.RemoveAll(id => converters.Any(converter => converter.Converts(id)));
        if (ids.Count == 0)
            return;

        string fault = $"'{context.Name}' cannot see the converter of {Warnings.Names(ids)}, so it writes an object and may read zero";
        end.ReportDiagnostic(Diagnostic.Create(Warnings.JsonContext, place, $"{fault}; {cure}"));
    }
}
