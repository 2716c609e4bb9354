using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Surface;

/// <summary>
/// Implements <c>IIdRules</c>, through which the library sees an id's options, its key, its constructor and its fallback.
/// </summary>
internal sealed class IdRules(Target target, TextLayout layout, IdShape id)
{
    public const string KeyType = "global::Base64Gen.ScrambleKey";

    private const string Rules = TypeNames.CompilerServices + ".IIdRules";
    private const string Options = TypeNames.CompilerServices + "." + nameof(IdOptions);

    /// <summary>An id without rules calls the library's plain entry points, and pays nothing for them.</summary>
    public bool Apply => layout.Options != IdOptions.None || (id.ConstructorMayThrow && target.Library.Has("IIdRules"));

    private string TypedRules => $"{Rules}<{target.Self}, {id.ValueType}>";

    /// <summary>The method that <c>Fallback</c> must name.</summary>
    public static Member Fallback(string name, IdShape id) =>
        new Member(TypeNames.Bool, name, TextParts.Chars, new Parameter(id.ValueType, "value", "") { IsOut = true }).Static();

    public string[] Interfaces() => Apply ? [TypedRules] : [];

    public IEnumerable<Member> Members() => Apply ? Implementations().Select(member => member with { OnConflict = OnConflict.Stays }) : [];

    private IEnumerable<Member> Implementations()
    {
        string options = string.Join(" | ", Library.NamesOf(layout.Options).Select(name => $"{Options}.{name}"));
        yield return new Member(Options, "Options") { Kind = MemberKind.Property }.Of(Rules).WithBody(options);

        yield return new Member(KeyType, "ScrambleKey") { Kind = MemberKind.Property }.Of(TypedRules).WithBody(Key());

        var create = new Member(target.Self, "Create", new Parameter(id.ValueType, "value", ""));
        yield return create.Of(TypedRules).WithBody($"new {target.Self}(value)");

        // The @ lets the user's method have a keyword as its name.
        Member fallback = Fallback("TryFallback", id).Of(TypedRules) with { IsStatic = false };
        yield return layout.Fallback.Length > 0
            ? fallback.ForwardingTo("@" + layout.Fallback)
            : fallback.WithBody("value = default;", "return false;");
    }

    private string Key()
    {
        if (layout.Scramble.Length == 0)
            return "throw new global::System.NotSupportedException()";

        string member = $"{target.Types[target.Types.Count - 1].Name}.{layout.Scramble}";
        return $"{TypeNames.CompilerServices}.IdValues.RequireKey(@{layout.Scramble}, {Literals.Quote(member)})";
    }
}
