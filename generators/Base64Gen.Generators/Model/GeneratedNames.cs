using System.Globalization;

namespace Base64Gen.Generators.Model;

/// <summary>The names of what is generated but not public: the file, the struct of constants and private methods.</summary>
internal static class GeneratedNames
{
    public const string Constants = "GeneratedAlphabet";

    /// <summary>Holds the constants of generic types. Nested in one they would be generic too, which makes the kernels slow.</summary>
    public const string Namespace = "Base64Gen.Generated";

    public static string HintName(Target target) => UniqueName(target) + ".g.cs";

    public static string Field(int index) => "_generated" + Literals.Number(index);

    public static string PrivateCopy(Member method) => "Generated" + method.Name;

    public static string Struct(Target target) => target.IsGeneric ? Constants + UniqueName(target) : Constants;

    /// <summary>The struct of constants, as the type's members refer to it.</summary>
    public static string Alphabet(Target target) => target.IsGeneric ? $"global::{Namespace}.{Struct(target)}" : Constants;

    /// <summary>An identifier from the type's name and a hash of its full name, since hint names ignore case.</summary>
    /// <remarks>The keyword is hashed too. If a class and a struct of one name shared a file name, the generator would stop.</remarks>
    private static string UniqueName(Target target)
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
