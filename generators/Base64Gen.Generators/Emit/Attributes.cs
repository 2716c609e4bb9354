namespace Base64Gen.Generators.Emit;

/// <summary>The attributes that generated code carries.</summary>
internal static class Attributes
{
    public const string NotNullWhenTrue = "[global::System.Diagnostics.CodeAnalysis.NotNullWhen(true)]";

    /// <summary>This goes on each member. On the type it would take the user's own code out of coverage too.</summary>
    public static readonly string Generated =
        $"[global::System.CodeDom.Compiler.GeneratedCode(\"Base64Gen\", \"{typeof(Attributes).Assembly.GetName().Version.ToString(3)}\"), "
        + "global::System.Diagnostics.CodeAnalysis.ExcludeFromCodeCoverage]";
}
