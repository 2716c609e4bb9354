using System.Globalization;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>Names that must be unique in a compilation.</summary>
internal static class FileNames
{
    public static string HintName(Target target) => UniqueName(target) + ".g.cs";

    /// <summary>An identifier from the type's name and a hash of its full name, since hint names ignore case.</summary>
    /// <remarks>A class and a struct of one name are the user's error, but a repeated hint name would stop every codec.</remarks>
    public static string UniqueName(Target target)
    {
        const int LongestName = 64;
        string fullName = target.Namespace + string.Concat(target.Types.Select(Nested));
        string ownName = target.Types[target.Types.Count - 1].Name;
        string plainName = string.Concat(ownName.Where(IsAsciiLetterOrDigit).Take(LongestName));
        return $"{plainName}_{Hash(fullName).ToString("X16", CultureInfo.InvariantCulture)}";
    }

    private static string Nested(TypeHeader type) => $"+{type.Keyword} {type.Name}{new string('`', type.TypeParameters.Count)}";

    private static bool IsAsciiLetterOrDigit(char character) => character < 128 && char.IsLetterOrDigit(character);

    /// <summary>FNV-1a, which unlike <c>GetHashCode</c> is the same in every run.</summary>
    private static ulong Hash(string text)
    {
        const ulong Offset = 14695981039346656037;
        const ulong Prime = 1099511628211;
        return text.Aggregate(Offset, (sum, character) => unchecked((sum ^ character) * Prime));
    }
}
