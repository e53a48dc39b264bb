namespace Untb.Runner.Tests;

public class PublicApiTests : Sandbox
{
    // What is listed here has to keep working in every later release.
    [Fact]
    public Task The_public_types_are_the_promised_ones() =>
        Snapshot(
            string.Join(
                '\n',
                new[] { typeof(Models.Communities.Community), typeof(UserException) }.Select(type =>
                    PublicApiGenerator.ApiGenerator.GeneratePublicApi(
                        type.Assembly,
                        new() { IncludeAssemblyAttributes = false }
                    )
                )
            )
        );
}
