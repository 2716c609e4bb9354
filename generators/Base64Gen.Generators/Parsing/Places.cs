using Base64Gen.Generators.Model;
using Microsoft.CodeAnalysis;

namespace Base64Gen.Generators.Parsing;

internal static class Places
{
    public static Place Of(Location location) =>
        new(location.SourceTree?.FilePath ?? "", location.SourceTree?.Length ?? 0, location.SourceSpan.Start, location.SourceSpan.Length);
}
