<?php
$site = json_decode(file_get_contents(__DIR__ . '/site.json'));
define('DB_NAME', 'wp');
define('DB_USER', 'root');
define('DB_PASSWORD', '');
define('DB_HOST', "localhost:$site->socket");
define('DB_CHARSET', 'utf8mb4');
define('WP_HOME', $site->address);
define('WP_SITEURL', $site->address);
// Application passwords work over plain HTTP only in a local environment.
define('WP_ENVIRONMENT_TYPE', 'local');
define('WP_HTTP_BLOCK_EXTERNAL', true);
define('DISABLE_WP_CRON', true);
// Otherwise this comes from an option that does not exist until the site is installed.
define('COOKIEHASH', 'tests');
$table_prefix = 'wp_';
require_once ABSPATH . 'wp-settings.php';
