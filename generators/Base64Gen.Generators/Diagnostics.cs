using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Base64Gen.Generators;

/// <summary>Turns problems into compiler errors. Each id has a section in docs/diagnostics.md.</summary>
internal static class Diagnostics
{
    private const string Category = "Base64Gen";
    private const DiagnosticSeverity Error = DiagnosticSeverity.Error;

    private static readonly Dictionary<ProblemKind, DiagnosticDescriptor> Descriptors = new()
    {
        [ProblemKind.SymbolCount] = new("B64G001", "Wrong number of symbols", "{0}", Category, Error, true),
        [ProblemKind.DuplicateSymbol] = new("B64G002", "Duplicate symbol", "{0}", Category, Error, true),
        [ProblemKind.BadCharacter] = new("B64G003", "Character out of range", "{0}", Category, Error, true),
        [ProblemKind.TwoRoles] = new("B64G004", "Character with two roles", "{0}", Category, Error, true),
        [ProblemKind.BadAlias] = new("B64G005", "Bad alias", "{0}", Category, Error, true),
        [ProblemKind.BadLines] = new("B64G006", "Bad line length or separator", "{0}", Category, Error, true),
        [ProblemKind.CannotApply] = new("B64G007", "Option cannot apply", "{0}", Category, Error, true),
        [ProblemKind.BadValue] = new("B64G008", "Bad argument value", "{0}", Category, Error, true),
        [ProblemKind.NotPartial] = new("B64G009", "Type is not partial", "{0}", Category, Error, true),
        [ProblemKind.FileLocal] = new("B64G010", "Type is file-local", "{0}", Category, Error, true),
        [ProblemKind.MemberClash] = new("B64G011", "Clash with a generated member", "{0}", Category, Error, true),
    };

    public static Diagnostic Create(Problem problem, Compilation compilation)
    {
        var span = new TextSpan(problem.Place.Start, problem.Place.Length);
        SyntaxTree? tree = compilation.SyntaxTrees.FirstOrDefault(tree => tree.FilePath == problem.Place.File && tree.Length == problem.Place.FileLength);
        return Diagnostic.Create(Descriptors[problem.Kind], tree?.GetLocation(span), problem.Message);
    }
}
