using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Base64Gen.Generators;

/// <summary>Turns problems into compiler errors and warnings. Each id has a section in docs/diagnostics.md.</summary>
internal static class Diagnostics
{
    private const string Category = "Base64Gen";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;
    private const DiagnosticSeverity Warning = DiagnosticSeverity.Warning;

    // Release tracking sees a descriptor only if it has a field of its own.
    private static readonly DiagnosticDescriptor SymbolCount = new("B64G001", "Wrong number of symbols", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor DuplicateSymbol = new("B64G002", "Duplicate symbol", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadCharacter = new("B64G003", "Character out of range", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor TwoRoles = new("B64G004", "Character with two roles", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadAlias = new("B64G005", "Bad alias", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadLines = new("B64G006", "Bad line length or separator", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor CannotApply = new("B64G007", "Option cannot apply", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadValue = new("B64G008", "Bad argument value", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor NotPartial = new("B64G009", "Type is not partial", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor FileLocal = new("B64G010", "Type is file-local", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor MemberClash =
        new("B64G011", "Clash with a generated member", "{0}", Category, Error, true);

    // The package lists each warning in WarningsNotAsErrors, so that a new one fails no build that passed.
    private static readonly DiagnosticDescriptor LikelyTypo = new("B64G012", "Likely slip in the symbols", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor NoAlphabet = new("B64G013", "Missing alphabet", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadIdType = new("B64G014", "Type cannot be an id", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor BadHook = new("B64G015", "Bad hook", "{0}", Category, Error, true);
    private static readonly DiagnosticDescriptor NoTypeIdPrefix =
        new("B64G016", "Prefix is not a TypeID's", "{0}", Category, Warning, true);

    private static readonly DiagnosticDescriptor BadBytesType = new("B64G040", "Type cannot hold bytes", "{0}", Category, Error, true);

    public static Diagnostic Create(Problem problem, Compilation compilation)
    {
        Place place = problem.Place;
        var span = new TextSpan(place.Start, place.Length);
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == place.File && tree.Length == place.FileLength);
        return Diagnostic.Create(Describe(problem.Kind), tree?.GetLocation(span), problem.Message);
    }

    private static DiagnosticDescriptor Describe(ProblemKind kind) => kind switch
    {
        ProblemKind.SymbolCount => SymbolCount,
        ProblemKind.DuplicateSymbol => DuplicateSymbol,
        ProblemKind.BadCharacter => BadCharacter,
        ProblemKind.TwoRoles => TwoRoles,
        ProblemKind.BadAlias => BadAlias,
        ProblemKind.BadLines => BadLines,
        ProblemKind.CannotApply => CannotApply,
        ProblemKind.BadValue => BadValue,
        ProblemKind.NotPartial => NotPartial,
        ProblemKind.FileLocal => FileLocal,
        ProblemKind.MemberClash => MemberClash,
        ProblemKind.LikelyTypo => LikelyTypo,
        ProblemKind.NoAlphabet => NoAlphabet,
        ProblemKind.BadIdType => BadIdType,
        ProblemKind.BadBytesType => BadBytesType,
        ProblemKind.BadHook => BadHook,
        ProblemKind.NoTypeIdPrefix => NoTypeIdPrefix,
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    };
}
