using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>The names of the members that an id or a code gets. Each gives way to the same member of the user's.</summary>
internal sealed class IdSurface(string[] constants, string[] methods)
{
    public const string Pattern = "Pattern";
    public const string MaxLength = "MaxLength";
    public const string Length = "Length";
    public const string EntropyBits = "EntropyBits";

    /// <summary>Each operator under the name that the compiler gives it.</summary>
    private static readonly Dictionary<string, string> Operators = new()
    {
        ["op_Equality"] = "operator ==",
        ["op_Inequality"] = "operator !=",
        ["op_LessThan"] = "operator <",
        ["op_LessThanOrEqual"] = "operator <=",
        ["op_GreaterThan"] = "operator >",
        ["op_GreaterThanOrEqual"] = "operator >=",
    };

    private static readonly string[] IdMethods =
        ["ToString", "TryFormat", "Parse", "TryParse", "Validate", "Equals", "GetHashCode", "CompareTo", .. Operators.Keys];

    private static readonly IdSurface IntegerId = new([Pattern, MaxLength], IdMethods);
    private static readonly IdSurface GuidId = new([Pattern, MaxLength], ["New", .. IdMethods]);
    private static readonly IdSurface Code =
        new([Pattern, Length, EntropyBits], ["New", "IsValid", "Validate", "Normalize", "TryNormalize"]);

    public static IdSurface Of(IdShape? id) => id switch
    {
        null => Code,
        { IsGuid: true } => GuidId,
        _ => IntegerId,
    };

    /// <summary>Tells a method of the user's from its overloads. For a constant the key is the name.</summary>
    public static string KeyOf(UserMember member)
    {
        string name = Operators.TryGetValue(member.Name, out string? written) ? written : member.Name;
        IEnumerable<string> parameters = member.Parameters!.Select(parameter => Spell(parameter.Type, parameter.IsByRef));
        return Key(name, parameters, member.IsExplicit);
    }

    /// <summary>The key that the user's method of this signature has.</summary>
    public static string KeyOf(Method method, bool isExplicit) =>
        Key(method.Name, method.Parameters.Select(parameter => Spell(parameter.Type, parameter.IsOut)), isExplicit);

    public bool HasMemberNamed(string name) => name == CodecSurface.Constants || HasConstant(name) || methods.Contains(name);

    public bool HasConstant(string name) => constants.Contains(name);

    private static string Spell(string? type, bool isByRef) => isByRef ? $"ref {type}" : $"{type}";

    private static string Key(string name, IEnumerable<string> parameters, bool isExplicit) =>
        $"{(isExplicit ? "explicit " : "")}{name}({string.Join(", ", parameters)})";
}
