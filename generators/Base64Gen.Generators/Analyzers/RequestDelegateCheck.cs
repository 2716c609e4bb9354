using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Base64Gen.Generators.Analyzers;

/// <summary>ASP.NET Core's request delegate generator looks in the body for a parameter whose <c>TryParse</c> it cannot see.</summary>
internal static class RequestDelegateCheck
{
    private const string Http = "Microsoft.AspNetCore.Http";
    private const string Metadata = Http + ".Metadata";

    public static void Register(CompilationStartAnalysisContext start) => InterceptedCalls.Check(
        start, "GeneratedRouteBuilderExtensions.g.cs", Warnings.RequestDelegate, call => FindFaults(call, start.Compilation));

    private static IEnumerable<string> FindFaults(IInvocationOperation call, Compilation compilation)
    {
        if (!call.TargetMethod.ContainingType.Is("Microsoft.AspNetCore.Builder", "EndpointRouteBuilderExtensions"))
            return [];

        bool hasNoBody = call.TargetMethod.Name is "MapGet" or "MapDelete";
        return
            from parameter in Handler(call.Argument("handler"))?.Parameters ?? Enumerable.Empty<IParameterSymbol>()
            from input in Inputs(parameter)
            let id = IdParsedFromText(input, hasNoBody)
            where id is not null && !HasVisibleParser(id, compilation)
            let name = id.OriginalDefinition.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat)
            select $"The request delegate generator cannot see how to parse '{name}', so it does not bind '{input.Name}' from the "
                + $"request's text; add ': IParsable<{name}>' to the id's declaration";
    }

    private static IMethodSymbol? Handler(IOperation? handler) => handler switch
    {
        IDelegateCreationOperation creation => Handler(creation.Target),
        IAnonymousFunctionOperation lambda => lambda.Symbol,
        IMethodReferenceOperation group => group.Method,
        _ => (handler?.Type as INamedTypeSymbol)?.DelegateInvokeMethod,
    };

    /// <summary>The parameter itself, or under <c>[AsParameters]</c> what its type's constructor and setters take.</summary>
    private static IEnumerable<Input> Inputs(IParameterSymbol parameter)
    {
        if (!parameter.Attributes(Http, "AsParametersAttribute").Any() || parameter.Type is not INamedTypeSymbol type)
            return [new Input(parameter.Name, parameter.Type, [.. parameter.GetAttributes()])];

        return
            from property in type.PropertiesAndFields().OfType<IPropertySymbol>()
            let twins = type.InstanceConstructors.SelectMany(constructor => constructor.Parameters).Named(property.Name)
            where property.SetMethod is { DeclaredAccessibility: Accessibility.Public } || twins.Any()
            let attributes = property.GetAttributes().Concat(twins.SelectMany(twin => twin.GetAttributes()))
            select new Input(property.Name, property.Type, [.. attributes]);
    }

    /// <summary>The id that ASP.NET Core would parse from a route, a query, a header or a form, if it went by reflection.</summary>
    private static ITypeSymbol? IdParsedFromText(Input input, bool hasNoBody)
    {
        if (input.IsFrom("Body") || input.IsFrom("Service"))
            return null;

        ITypeSymbol type = input.Type;
        if (type is IArrayTypeSymbol array && (hasNoBody || input.IsFrom("Query") || input.IsFrom("Header") || input.IsFrom("Form")))
            type = array.ElementType;
        return type.WithoutNullable().IsId() ? type.WithoutNullable() : null;
    }

    private static bool HasVisibleParser(ITypeSymbol id, Compilation compilation)
    {
        bool IsVisible(SyntaxTree? tree) => !IdSymbols.IsHidden(tree, compilation);

        return id.GetMembers().OfType<IMethodSymbol>().Any(method => IsParser(method) && IsVisible(method.Locations[0].SourceTree))
            || id.DeclaringSyntaxReferences.Any(part => IsVisible(part.SyntaxTree) && NamesParsable(id, part.GetSyntax()));
    }

    private static bool IsParser(IMethodSymbol method) =>
        method is { IsStatic: true, DeclaredAccessibility: Accessibility.Public }
        && (method.Name == "BindAsync"
            || (method.Name == "TryParse" && method.Parameters.FirstOrDefault()?.Type.SpecialType == SpecialType.System_String));

    /// <summary>Whether a part of the id lists <c>IParsable</c>, or an interface that extends it.</summary>
    private static bool NamesParsable(ITypeSymbol id, SyntaxNode part)
    {
        IEnumerable<SyntaxToken> written = (part as TypeDeclarationSyntax)?.BaseList?.DescendantTokens() ?? [];
        return id.Interfaces
            .Where(contract => contract.AllInterfaces.Prepend(contract).Any(each => each.Is("System", "IParsable")))
            .Any(contract => written.Any(token => token.ValueText == contract.Name));
    }

    private sealed record Input(string Name, ITypeSymbol Type, AttributeData[] Attributes)
    {
        public bool IsFrom(string source) => Attributes
            .SelectMany(attribute => attribute.AttributeClass?.AllInterfaces ?? Enumerable.Empty<INamedTypeSymbol>())
            .Any(contract => contract.Is(Metadata, $"IFrom{source}Metadata"));
    }
}
