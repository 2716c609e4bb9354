namespace Base64Gen.Generators.Tests;

/// <summary>Whatever the user writes in a type, no error or warning lands in the generated file.</summary>
public class UserMemberTests
{
    private const string Id = "[Alphabet(Preset.Base16), EncodedId] partial struct C(System.Guid value) { System.Guid Value => value; # }";
    private const string GenericId = "[Alphabet(Preset.Base16), EncodedId] partial struct C<T>(long value) { long Value => value; # }";
    private const string Code = "[Alphabet(Preset.Base16), RandomCode(4)] partial class C { # }";
    private const string Codec = "[Alphabet(Preset.Base16)] partial class C { # }";

    private static readonly Dictionary<string, Func<Twin, Twin>> Changes = new()
    {
        ["none"] = twin => twin,
        ["private"] = twin => twin with { Access = "private" },
        ["internal"] = twin => twin with { Access = "internal" },
        ["static or not"] = twin => twin with { IsStatic = !twin.IsStatic },
        ["void"] = twin => twin with { Returns = "void" },
        ["nullable result"] = twin => twin with { Returns = twin.Returns + "?" },
        ["ref result"] = twin => twin with { Returns = "ref " + twin.Returns },
        ["ref for out"] = twin => twin with { Parameters = twin.Parameters.Replace("out ", "ref ") },
        ["nullable out"] = twin => twin with { Parameters = twin.Parameters.Replace("out string", "out string?") },
        ["obsolete"] = twin => twin with { Access = "[System.Obsolete] public" },
        ["obsolete as an error"] = twin => twin with { Access = "[System.Obsolete(\"No\", true)] public" },
    };

    public static TheoryData<string> ChangeNames => [.. Changes.Keys];

    [Theory]
    [MemberData(nameof(ChangeNames))]
    public void Each_method_of_an_id_or_a_code_may_have_a_twin(string change)
    {
        Generation generation = Generate([.. new[] { Id, GenericId, Code }.SelectMany(type => WithTwins(type, Changes[change]))]);

        Assert.Empty(generation.Result.Diagnostics);
        AssertCompiles(generation);
    }

    [Theory]
    [InlineData("private")]
    [InlineData("static or not")]
    [InlineData("void")]
    [InlineData("ref for out")]
    public void A_twin_of_a_codecs_method_is_blamed_or_given_way_to(string change)
    {
        string[] types = WithTwins(Codec, Changes[change]);
        Generation generation = Generate(types);

        Assert.Equal(types.Length, generation.Result.Diagnostics.Length + generation.Result.GeneratedSources.Length);
        Assert.All(generation.Result.Diagnostics, each => Assert.Equal(("B64G011", "File0.cs"), (each.Id, each.Location.SourceTree.FilePath)));
        AssertCompiles(generation);
    }

    [Theory]
    [InlineData("[System.Obsolete]")]
    [InlineData("[System.Obsolete(\"No\", true)]")]
    [InlineData("[System.Diagnostics.CodeAnalysis.Experimental(\"NEW1\")]")]
    public void The_type_or_its_parent_may_be_obsolete(string mark)
    {
        string[] types = [.. new[] { Id, GenericId, Code, Codec }.Select(type => type.Replace("#", ""))];

        Generate([.. types.Select(type => mark + type), .. types.Select(type => $"{mark} partial class P {{ {type} }}")]).Emit();
    }

    [Fact]
    public void In_an_obsolete_type_a_member_may_be_obsolete_as_an_error() =>
        Generate("[System.Obsolete] " + Id.Replace("#", "").Replace("{ ", "{ [System.Obsolete(\"No\", true)] ")).Emit();

    /// <summary>One type for each generated method, and one with a twin of every method at once.</summary>
    private static string[] WithTwins(string type, Func<Twin, Twin> change)
    {
        INamedTypeSymbol symbol = Generate(type.Replace("#", "")).Output.GetSymbolsWithName("C").OfType<INamedTypeSymbol>().Single();
        string[] twins =
        [
            .. symbol.GetMembers().OfType<IMethodSymbol>()
                .Where(method => method.MethodKind is MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation)
                .Select(Twin.Of)
                .DistinctBy(twin => twin.Name + twin.Parameters)
                .Select(twin => change(twin).ToString()),
        ];
        Assert.True(twins.Length > 8);
        IEnumerable<string> bodies = type == Codec ? twins : twins.Append(string.Concat(twins));
        return [.. bodies.Select(body => type.Replace("#", body))];
    }

    private static Generation Generate(params string[] types) =>
        new UserProject("#nullable enable\n" + string.Concat(types.Select((type, index) => $"namespace N{index} {{ {type} }}\n"))).Generate();

    /// <summary>A twin may draw a warning of its own, as for hiding a method of <see cref="object"/>.</summary>
    private static void AssertCompiles(Generation generation) => Assert.Equal(
        "",
        string.Join("\n", generation.Output.GetDiagnostics().Where(each => each.Severity == DiagnosticSeverity.Error
            || (each.Severity == DiagnosticSeverity.Warning && each.Location.SourceTree.FilePath != "File0.cs"))));

    private sealed record Twin(string Access, bool IsStatic, string Returns, string Name, string Parameters)
    {
        public static Twin Of(IMethodSymbol method) => new(
            "public",
            method.IsStatic,
            Spell(method.ReturnType),
            method.Name.Split('.')[^1],
            string.Join(", ", method.Parameters.Select(each => $"{(each.RefKind == RefKind.Out ? "out " : "")}{Spell(each.Type)} p{each.Ordinal}")));

        public override string ToString() => $"{Access} {(IsStatic ? "static" : "")} {Returns} {Name}({Parameters}) => throw null!;";

        private static string Spell(ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat).Replace("global::N0.", "");
    }
}
