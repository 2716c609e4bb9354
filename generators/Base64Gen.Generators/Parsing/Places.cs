using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Base64Gen.Generators.Parsing;

internal static class Places
{
    public static Place Of(ISymbol symbol) => Of(symbol.Locations[0]);

    public static Place Of(Location location)
    {
        SyntaxTree? tree = location.SourceTree;
        TextSpan span = location.SourceSpan;
        return new Place(tree?.FilePath ?? "", tree?.Length ?? 0, span.Start, span.Length);
    }
}
