namespace Base64Gen.Generators.Tests;

/// <summary>Each row is compiled without a warning and run. # stands for an attribute; the second value names the codec.</summary>
public class TypeShapeTests
{
    [Theory]
    [InlineData("# static partial class C { }", "C")]
    [InlineData("# abstract partial class C { }", "C")]
    [InlineData("# readonly partial struct C { }", "C")]
    [InlineData("# readonly ref partial struct C { }", "C")]
    [InlineData("# sealed partial record C(int X);", "C")]
    [InlineData("# readonly partial record struct C(int X);", "C")]
    [InlineData("# partial class C(int source) { public int X => source; }", "C")]
    [InlineData("partial class C { } # partial class C { } partial class C { }", "C")]
    [InlineData("namespace A.B; # partial class C { }", "A.B.C")]
    [InlineData("namespace A { namespace B { # partial class C { } } }", "A.B.C")]
    public void Any_kind_of_type_takes_a_codec(string source, string codec) => AssertWorks(source, codec);

    [Theory]
    [InlineData("static partial class P { # internal partial class C { } }", "P.C")]
    [InlineData("ref partial struct P { # internal partial class C { } }", "P.C")]
    [InlineData("partial record P { # internal partial struct C { } }", "P.C")]
    [InlineData("partial record struct P { partial interface Q { } # internal partial record C; }", "P.C")]
    [InlineData("partial interface P { # partial class C { } }", "P.C")]
    [InlineData("[Alphabet(Preset.Base16)] partial class P { # internal partial class C { } }", "P.C")]
    [InlineData("# partial class C<T> { }", "C<string>")]
    [InlineData("# partial struct C<T, U> where T : class, new() where U : unmanaged { }", "C<object, int>")]
    [InlineData("#nullable enable\n# partial class C<T> where T : notnull, System.IComparable<T?> { }", "C<string>")]
    [InlineData("partial interface P<T> where T : struct { partial class Q { # internal static partial class C { } } }", "P<int>.Q.C")]
    public void The_type_may_be_nested_or_generic(string source, string codec) => AssertWorks(source, codec);

    [Theory]
    [InlineData("namespace @namespace.@int { partial class @static<@void> { # internal partial class @class { } } }", "@namespace.@int.@static<int>.@class")]
    [InlineData("# partial class @record { }", "@record")]
    [InlineData("# partial class @var { }", "@var")]
    [InlineData("# partial class @nameof { }", "@nameof")]
    [InlineData("# partial class _ { }", "_")]
    [InlineData("# partial class @source { }", "@source")]
    [InlineData("# partial class A<Kernel> { }", "A<int>")]
    [InlineData("# partial class Größe<T> { }", "Größe<int>")]
    [InlineData("# partial class 符号 { }", "符号")]
    [InlineData("# partial class Codec { }", "Codec")]
    [InlineData("namespace N { # partial class System { } }", "N.System")]
    [InlineData("namespace N { # partial class Base64Gen { } }", "N.Base64Gen")]
    public void The_type_may_have_any_name(string source, string codec) => AssertWorks(source, codec);

    [Theory]
    [InlineData("namespace N.System { } namespace N.Base64Gen { } namespace N.Base64 { } namespace N.Codec { } namespace N.Span { } namespace N { # partial class C { } }", "N.C")]
    [InlineData("class Base64 { } class Codec { } class Span<T> { } class ReadOnlySpan<T> { } class Guid { } class Kernel<T> { } class ICodec { } # partial class C { }", "C")]
    [InlineData("class @var { } class _ { } class @nameof { } class @global { } class GeneratedAlphabet { } # partial class C { }", "C")]
    [InlineData("# partial class C { public const string _ = \"\", System = \"\", Base64Gen = \"\"; static void nameof(object x) { } }", "C")]
    [InlineData("# partial class C<System, Base64Gen, _> { }", "C<int, int, int>")]
    [InlineData("# partial class C { bool IsValid() => true; static void IsValid<T>(string text) { } void EncodeUInt64(ulong? x) { } void EncodeUInt64(in ulong x) { } }", "C")]
    [InlineData("interface I { bool IsValid(string text); } # partial class C : I { bool I.IsValid(string text) => true; }", "C")]
    [InlineData("class B { public int Instance => 0; public virtual bool IsValid(string text) => true; } # partial class C : B { }", "C")]
    [InlineData("# partial class C : ICodec { }", "C")]
    public void The_users_names_capture_nothing(string source, string codec) => AssertWorks(source, codec);

    [Fact]
    public void Number_packing_leaves_GetEncodedLength_to_the_user() =>
        Assert.Equal(7, new UserProject("[Alphabet(Preset.Base58)] partial class C { public static int GetEncodedLength(int bytes) => 7; }").Evaluate("C.GetEncodedLength(1)"));

    [Theory]
    [InlineData("[System.Obsolete(\"No\", true)] # partial class C { }", "C")]
    [InlineData("[System.Obsolete] partial class P<T> { # internal partial class C { } }", "P<int>.C")]
    public void An_obsolete_type_gives_no_warning(string source, string codec) =>
        Assert.Equal("Zg==", Project($"{source} static class User {{ [System.Obsolete] public static string Run() => {codec}.EncodeText(\"f\"); }}").Generate().Call("User", "Run"));

    [Theory]
    [InlineData("# partial class Token { } % partial class TOKEN { }", "Token", "TOKEN")]
    [InlineData("namespace Ab { # partial class C<T> { } } namespace AB { % partial class C<T> { } }", "Ab.C<int>", "AB.C<int>")]
    [InlineData("# partial class C { } % partial class C<T> { }", "C", "C<int>")]
    [InlineData("# partial class Ä { } % partial class Ö { }", "Ä", "Ö")]
    [InlineData("partial class A { # internal partial class B { } } % partial class A_B { }", "A.B", "A_B")]
    [InlineData("# partial class B { } % partial class D : B { }", "B", "D")]
    [InlineData("# partial class B { % internal partial class D : B { } }", "B", "B.D")]
    public void Similar_and_derived_types_keep_their_own_alphabets(string source, string base64, string base16)
    {
        const string Generic = "static class Generic { public static string Encode<T>() where T : Base64Gen.ICodec => T.Instance.EncodeToString(\"f\"u8); }";
        var project = Project(source.Replace("% ", "[Alphabet(Preset.Base16)] ") + Generic);

        Assert.Equal("Zg==66Zg==66", project.Evaluate($"{base64}.EncodeText(\"f\") + {base16}.EncodeText(\"f\") + Generic.Encode<{base64}>() + Generic.Encode<{base16}>()"));
    }

    [Fact]
    public void The_attribute_may_be_aliased_and_take_constants()
    {
        var project = new UserProject("using Abc = Base64Gen.AlphabetAttribute; [Abc(Digits + \"ABCDEF\")] partial class C { const string Digits = \"0123456789\"; }");

        Assert.Equal("6A", project.Evaluate("C.EncodeText(\"j\")"));
    }

    private static UserProject Project(string source) => new(source.Replace("# ", "[Alphabet(Preset.Base64)] "));

    private static void AssertWorks(string source, string codec) => Assert.Equal(
        "Zm9vYg== foob False",
        Project(source).Evaluate($"{codec}.EncodeText(\"foob\") + ' ' + {codec}.DecodeText(\"Zm9vYg==\") + ' ' + {codec}.IsValid(\"Zm9vYg\")"));
}
