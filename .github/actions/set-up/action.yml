name: Set up
description: Node, the dependencies and the current Electron

runs:
  using: composite
  steps:
    - uses: actions/setup-node@v5
      with:
        node-version: 24
        cache: npm
    - run: npm ci --ignore-scripts
      shell: bash
    # A failed download must stop the job. Left to first use, it would bring in the fallback.
    - run: npx install-electron
      shell: bash
    - if: runner.os == 'Linux'
      name: Add a display, and let an Electron that no package installed use its sandbox
      shell: bash
      run: |
        sudo apt-get update
        sudo apt-get install -y --no-install-recommends xvfb openbox xdotool wmctrl xcompmgr libglib2.0-bin
        sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
