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
        const ulong FnvOffset = 14695981039346656037, FnvPrime = 1099511628211;
        string fullName = target.Namespace + string.Concat(target.Types.Select(type => $"+{type.Keyword} {type.Name}{new string('`', type.TypeParameters.Count)}"));
        ulong hash = fullName.Aggregate(FnvOffset, (sum, character) => unchecked((sum ^ character) * FnvPrime));
        string name = string.Concat(target.Types[target.Types.Count - 1].Name.Where(character => character < 128 && char.IsLetterOrDigit(character)).Take(64));
        return $"{name}_{hash.ToString("X16", CultureInfo.InvariantCulture)}";
    }
}
